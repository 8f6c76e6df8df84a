import { hasSeveralFiles, isOwnName, starterOf } from '../../kata/attempt.js';
import type { Kata } from '../../kata/kata.js';
import { kataIdOf } from '../../pack/load.js';
import { groupBy } from '../../support/lists.js';
import type { Assignment } from '../assignment.js';
import type { Content, Dated } from './finds.js';
import { strengthOfFolder } from './match-source.js';

export const NOT_OWN = "has the name of one of the kata's own files, which it cannot replace";

/** In the folder of a kata with several files, every source file is part of the work, under its own name. */
export function withKataFolders(finds: Dated[], { id, items }: Assignment): Dated[] {
  const claimed = new Map<Dated, Content>();
  for (const { kata } of items.filter((item) => hasSeveralFiles(item.kata))) {
    const inside = finds.flatMap((dated) => {
      const { path } = dated.find;
      const source = 'source' in dated.find ? dated.find.source : undefined;
      if (source === undefined) return [];
      return foldersOf(kata, path).map((folder) => ({ dated, source, folder, name: path.slice(folder.length) }));
    });
    // The outermost last, so that it wins over a subfolder of the same name.
    const folders = [...groupBy(inside, ({ folder }) => folder)].sort(([a], [b]) => b.length - a.length);
    for (const [folder, files] of folders) {
      if (!files.some(({ name }) => Object.hasOwn(starterOf(kata), name))) continue;
      for (const { dated, source, name } of files) {
        const strength = strengthOfFolder(folder, id);
        claimed.set(
          dated,
          isOwnName(kata, name)
            ? { type: 'source', kata, name, source, strength, folder }
            : refusal(kata, name, source),
        );
      }
    }
  }
  return finds.map((dated) => {
    const content = claimed.get(dated);
    return content ? { ...dated, find: { ...content, path: dated.find.path } } : dated;
  });
}

function foldersOf(kata: Kata, path: string): string[] {
  const parts = path.split('/').slice(0, -1);
  return parts.flatMap((part, index) => (kataIdOf(part) === kata.id ? `${parts.slice(0, index + 1).join('/')}/` : []));
}

function refusal({ files }: Kata, name: string, source: string): Content {
  if (!name.endsWith('.ts')) return { type: 'other', reason: 'is not a submission or TypeScript' };
  if (files.given[name] === source) return { type: 'other', reason: 'is part of a workspace or project' };
  return { type: 'problem', reason: NOT_OWN };
}
