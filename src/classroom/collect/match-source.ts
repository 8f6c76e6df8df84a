import { posix } from 'node:path';
import { hasSeveralFiles, solutionOf, starterOf } from '../../kata/attempt.js';
import { type Kata, SOLUTION_FILE } from '../../kata/kata.js';
import { isQuiz } from '../../kinds/kinds.js';
import { kataIdOf } from '../../pack/load.js';
import { slug } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import type { Content } from './finds.js';
import { importingFromTop, looksLikeTests, modulesImportedBy, wantsTests } from './student-tests.js';
import { kataNamedInHeader } from './submission-file.js';

/** A file that the assignment asks for. */
interface Target {
  kata: Kata;
  name: string;
  /** What gives a file away as this one: its exports, or for a student's tests the modules under test. */
  clues: string[];
}

const targetLists = new WeakMap<Assignment, Target[]>();

function targetsOf(assignment: Assignment): Target[] {
  const targets =
    targetLists.get(assignment) ??
    assignment.items.flatMap(({ kata }) =>
      Object.entries(isQuiz(kata) ? {} : starterOf(kata)).map(([name, starter]) => ({
        kata,
        name,
        clues: [...(wantsTests(kata) ? modulesImportedBy : exportsOf)(solutionOf(kata)?.[name] ?? starter)],
      })),
    );
  targetLists.set(assignment, targets);
  return targets;
}

/** Higher for better evidence. A workspace may have the same kata in its course and in several assignments. */
export const strengthOfFolder = (folder: string, assignmentId: string): number =>
  folder.split('/').at(-3) === assignmentId ? 6 : 3;

/** Without its folders, and the number that a second copy gains. */
export const plainName = (path: string): string =>
  posix.basename(path).replace(/(-\d+| ?\(\d+\))?\.ts(\.txt)?$/, '.ts');

/** What a source file is for: by its header comment, else its folder, else its name, else what it exports or tests. */
export function matchSource(path: string, ownPath: string, source: string, assignment: Assignment): Content {
  const targets = targetsOf(assignment);
  const header = kataNamedInHeader(source);
  const [folderName, base] = [posix.basename(posix.dirname(ownPath)), posix.basename(ownPath)];
  const folder = `${posix.dirname(path)}/`;
  const [byFolder] = targets.filter(
    ({ kata }) => !hasSeveralFiles(kata) && kata.id === kataIdOf(folderName) && (header || base.endsWith('.ts')),
  );
  const named = targets.filter(({ kata }) => kata.id === header?.kata);
  const isInOurFolder = targets.some(({ kata }) =>
    new RegExp(`/${assignment.id}/(\\d+-)?${kata.id}/`).test(`/${path}`),
  );
  if (header?.assignment && header.assignment !== assignment.id && !isInOurFolder) {
    const reason = `is for the assignment "${header.assignment}"`;
    return named.length > 0 || !ownPath.includes('/')
      ? { type: 'problem', kind: 'foreign', reason }
      : { type: 'other', reason };
  }
  const found = ({ kata, name }: Target, strength: number): Content => ({
    type: 'source',
    kata,
    name,
    source: wantsTests(kata) && !byFolder ? importingFromTop(source, kata) : source,
    strength: strength + (base === posix.basename(name) ? 0.5 : 0),
  });
  // A student may have begun from a copy of another kata's file, header and all.
  if (byFolder) {
    const strength = strengthOfFolder(folder, assignment.id) + (named[0] === byFolder ? 2 : 0);
    return { ...found(byFolder, strength), ...(base === SOLUTION_FILE && { folder }) };
  }
  if (header && named.length === 0) {
    const reason = `is for an unknown kata, "${header.kata}"`;
    return header.assignment ? { type: 'problem', kind: 'lost', reason, source } : { type: 'other', reason, source };
  }
  // Another kata of the same workspace.
  if (!header && /^\d+-/.test(folderName) && base === SOLUTION_FILE)
    return { type: 'other', reason: 'matches no kata of this assignment', source };

  const exported = exportsOf(source);
  const isTest = looksLikeTests(base, source);
  const pool = header ? named : targets.filter(({ kata }) => wantsTests(kata) === isTest);
  const clues = isTest ? modulesImportedBy(source) : exported;
  // Prose is no solution, whatever its name.
  const byName = exported.size > 0 || base.endsWith('.ts') ? targetsNamed(ownPath, pool) : [];
  const byHeader = named.filter(({ name }) => named.length === 1 || name === header?.file);
  const [target, ...others] = [byName, byHeader].find((some) => some.length === 1) ?? byClues(clues, byName, pool);
  if (target && others.length === 0) return found(target, (header ? 3 : 1) + Number(byName[0] === target));
  if (target) {
    const labels = [target, ...others].map(({ kata, name }) =>
      hasSeveralFiles(kata) ? `${kata.id}/${name}` : kata.id,
    );
    return { type: 'problem', kind: 'lost', reason: `is ambiguous: it could be ${labels.join(' or ')}`, source };
  }
  const originals = targets
    .flatMap(({ kata }) => Object.entries(kata.files.given))
    .filter(([name]) => `/${ownPath}`.endsWith(`/${name}`));
  if (originals.some(([, text]) => gistOf(text) === gistOf(source)))
    return { type: 'other', reason: "is a file of the kata, which a student's copy cannot replace", source };
  if (originals.length > 0)
    return { type: 'problem', reason: "is a given file that was changed. The kata's own is judged instead", source };
  return { type: base.endsWith('.ts') ? 'problem' : 'other', reason: 'matches no kata of this assignment', source };
}

/** Without what a formatter changes, and the paths in imports, which `import project` rewrites. */
const gistOf = (source: string): string => source.replace(/\bfrom\s*['"].*?['"]|[\s'";,()]/g, '');

const squashed = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, '');

const wordsIn = (text: string): string => ` ${slug(text.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')).replaceAll('-', ' ')} `;

function targetsNamed(path: string, targets: Target[]): Target[] {
  const several = targets.filter(({ kata, name }) => hasSeveralFiles(kata) && posix.basename(name) === plainName(path));
  const exact = several.filter(({ name }) => `/${path}`.endsWith(`/${name}`));
  const deepest = exact.filter(({ name }) => !exact.some((other) => other.name.length > name.length));
  if (several.length > 0) return deepest.length > 0 ? deepest : several;
  const words = wordsIn(posix.basename(path));
  const single = targets.filter(
    ({ kata }) =>
      !hasSeveralFiles(kata) && (words.includes(wordsIn(kata.id)) || words.startsWith(` ${squashed(kata.id)} `)),
  );
  return single.filter(({ kata: { id } }) => !single.some(({ kata }) => kata.id !== id && kata.id.includes(id)));
}

function byClues(clues: Set<string>, byName: Target[], all: Target[]): Target[] {
  const shares = (byName.length > 0 ? byName : all).map((target) => ({
    target,
    share: target.clues.filter((each) => clues.has(each)).length / target.clues.length || 0,
  }));
  const best = Math.max(0, ...shares.map(({ share }) => share));
  return best > 0 ? shares.filter(({ share }) => share === best).map(({ target }) => target) : byName;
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
