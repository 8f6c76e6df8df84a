import type { Kata, KataFiles, Prose } from '../kata/kata.js';

// Every command loads the whole pack, and most need the text and the files of one kata at most.

interface Parts {
  readProse(): Prose;
  readFiles(): KataFiles;
  prose?: Prose;
  files?: KataFiles;
}

const partsByKata = new WeakMap<object, Parts>();

const member = (read: (parts: Parts) => unknown): PropertyDescriptor => ({
  get(this: object) {
    return read(partsByKata.get(this) as Parts);
  },
  enumerable: true,
});

const ofProse = (key: keyof Prose): PropertyDescriptor =>
  member((parts) => {
    parts.prose ??= parts.readProse();
    return parts.prose[key];
  });

const MEMBERS: Record<keyof Prose | 'files', PropertyDescriptor> = {
  task: ofProse('task'),
  learn: ofProse('learn'),
  hints: ofProse('hints'),
  explanation: ofProse('explanation'),
  inJava: ofProse('inJava'),
  files: member((parts) => {
    parts.files ??= parts.readFiles();
    return parts.files;
  }),
};

export function completedOnDemand(
  head: Omit<Kata, keyof typeof MEMBERS>,
  readProse: () => Prose,
  readFiles: () => KataFiles,
): Kata {
  partsByKata.set(head, { readProse, readFiles });
  return Object.defineProperties(head, MEMBERS) as Kata;
}
