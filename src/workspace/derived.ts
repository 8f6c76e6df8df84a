import { join } from 'node:path';
import type { Kata } from '../kata/kata.js';
import { kindOf } from '../kinds/kinds.js';
import { writeTree } from '../support/files.js';
import { hash } from '../support/hash.js';
import { mapValues } from '../support/lists.js';
import { readTextIfPresent } from '../support/text.js';

/** Writes the given files that the compiler has to make. Each names its origin, so the compiler starts only for a change. */
export async function writeDerivedFiles(katas: Kata[], folderOf: (kata: Kata) => string): Promise<void> {
  const stale = katas.flatMap((kata) => {
    const { derived } = kindOf(kata);
    if (!derived) return [];
    const origins = derived.origins(kata);
    const stamp = `// Written by kata (${hash(JSON.stringify(origins)).slice(0, 8)}). Changes here have no effect.\n`;
    const isCurrent = (name: string): boolean =>
      readTextIfPresent(join(folderOf(kata), name))?.startsWith(stamp) ?? false;
    return Object.keys(origins).every(isCurrent) ? [] : [{ kata, derived, stamp }];
  });
  if (stale.length === 0) return;
  await (await import('../judge/judge.js')).withJudge(async (judge) => {
    for (const { kata, derived, stamp } of stale) {
      writeTree(folderOf(kata), Object.entries(mapValues(await derived.make(kata, judge), (text) => stamp + text)));
    }
  });
}
