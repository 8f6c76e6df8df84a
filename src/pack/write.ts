import { Document, isSeq, visit } from 'yaml';
import { dataFiles, sharedFiles } from '../kata/folder.js';
import type { Files, FrontMatter, Kata, Manifest, Prose } from '../kata/kata.js';
import { kindOf } from '../kinds/kinds.js';
import { PACK_FORMAT } from './schema.js';

const DEFAULTS: Partial<FrontMatter> = { run: true, concatenate: false };

export function kataMd(
  frontMatter: Partial<FrontMatter>,
  { task, learn, hints = [], explanation }: Partial<Prose>,
): string {
  const isSet = ([key, value]: [string, unknown]): boolean =>
    value !== DEFAULTS[key as keyof FrontMatter] && (typeof value !== 'object' || Object.keys(value ?? {}).length > 0);
  const yaml = new Document(Object.fromEntries(Object.entries(frontMatter).filter(isSet)));
  visit(yaml, {
    Collection(key, node) {
      node.flow = key !== null;
    },
  });
  const sections = [
    task,
    learn && `## Learn\n${learn}`,
    ...hints.map((hint) => `## Hint\n${hint}`),
    explanation && `## Explanation\n${explanation}`,
  ];
  return `---\n${yaml.toString({ lineWidth: 0 })}---\n${sections.filter(Boolean).join('\n\n')}\n`;
}

/** A kata as the files of its folder. */
export function kataFiles(kata: Kata): Record<string, string | Uint8Array> {
  const { id, track, folder, files, task, learn, hints, explanation, inJava, ...frontMatter } = kata;
  return {
    'kata.md': kataMd(frontMatter, kata),
    ...kindOf(kata).write(files),
    ...sharedFiles(files),
    ...dataFiles(files),
  };
}

/** The part of the pack's node_modules that these katas use, by its path in the pack. */
export function packageFiles(katas: Kata[]): Files {
  return Object.assign({}, ...katas.map(({ files }) => files.packages?.files()));
}

export function manifestYaml(manifest: Manifest): string {
  const yaml = new Document({ format: PACK_FORMAT, ...manifest });
  visit(yaml, {
    Map(_, node, path) {
      node.flow = isSeq(path.at(-1));
    },
  });
  return yaml.toString({ lineWidth: 0 });
}

export function numbered(position: number, id: string): string {
  return `${String(position).padStart(2, '0')}-${id}`;
}
