import { posix } from 'node:path';
import type { Kata } from '../../kata/kata.js';
import { kataIdOf } from '../../pack/load.js';
import { slug } from '../../support/text.js';
import { kataNamedInHeader } from './submission-file.js';

export interface Match {
  /** More than one when the file is ambiguous. */
  katas: Kata[];
  /** Higher for better evidence. */
  strength: number;
}

const squashed = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, '');

const wordsIn = (text: string): string => ` ${slug(text.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')).replaceAll('-', ' ')} `;

/** The code katas that a source file could be for: by its header comment, else its path, else its exports. */
export function matchSource(path: string, source: string, katas: Kata[], assignmentId: string): Match {
  const header = kataNamedInHeader(source);
  const folder = posix.basename(posix.dirname(path));
  const byFolder = katas.filter(({ id }) => id === kataIdOf(folder) && (header || path.endsWith('.ts')));
  if (header) {
    const named = katas.filter(({ id }) => id === header.kata);
    const isOurs = (header.assignment ?? assignmentId) === assignmentId;
    // A student may have begun from a copy of another kata's file, header and all.
    if (isOurs && named.length > 0 && byFolder.length === 0) return { katas: named, strength: 4 };
    if (isOurs && byFolder.length > 0) return { katas: byFolder, strength: named[0] === byFolder[0] ? 5 : 3 };
    if (named.length === 0) return { katas: [], strength: 0 };
  }
  if (byFolder.length > 0) return { katas: byFolder, strength: 3 };
  // Another kata of the same workspace.
  if (/^\d+-/.test(folder) && posix.basename(path) === 'solution.ts') return { katas: [], strength: 0 };

  const exported = exportsOf(source);
  const name = wordsIn(posix.basename(path));
  // Prose is no solution, whatever its name.
  const byName =
    exported.size > 0 || path.endsWith('.ts')
      ? katas.filter(({ id }) => name.includes(wordsIn(id)) || name.startsWith(` ${squashed(id)} `))
      : [];
  const longest = byName.filter(({ id }) => !byName.some((other) => other.id !== id && other.id.includes(id)));
  if (longest.length === 1) return { katas: longest, strength: 2 };

  const shares = (longest.length > 0 ? longest : katas).map((kata) => {
    const wanted = [...exportsOf(kata.files.reference ?? kata.files.main)];
    return { kata, share: wanted.filter((each) => exported.has(each)).length / wanted.length || 0 };
  });
  const best = Math.max(0, ...shares.map(({ share }) => share));
  const byExports = shares.filter(({ share }) => share > 0 && share === best).map(({ kata }) => kata);
  return { katas: byExports.length > 0 ? byExports : longest, strength: 1 };
}

const EXPORT =
  /\bexport\s+(?:(?:declare|abstract|async|const(?=\s+enum))\s+)*(?:function\s*\*?|class|const|let|var|interface|type|enum)\s*([\p{L}\p{N}_$]+)|\bexport\s*(?:type\s*)?\{([^{}]*)\}/gu;

/** A rough reading, which also works on code that does not parse. */
function exportsOf(source: string): Set<string> {
  return new Set(
    [...source.replace(/\s+/g, ' ').matchAll(EXPORT)].flatMap(
      ([, name, list = '']) => name ?? list.split(',').flatMap((part) => part.trim().split(/\s+/).at(-1) || []),
    ),
  );
}
