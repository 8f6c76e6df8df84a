import type { DateTime } from 'luxon';
import type { Kata } from '../../kata/kata.js';
import { normalizeId, plural, shorten } from '../../support/text.js';
import type { Origin } from './platforms.js';
import type { Find } from './read-upload.js';
import { headerComment, type Submission } from './submission-file.js';

/** A find, with what the platform says about the upload that it came in. */
export interface Dated {
  find: Find;
  origin: Origin;
  time: DateTime | undefined;
}

/** The work of one student that counts. */
export interface Work {
  /** By kata id. */
  texts: Map<string, string>;
  /** The finds that they come from. */
  used: Set<Dated>;
  typed: Partial<Submission['student']>;
  notes: string[];
}

const MAX_PROBLEMS_NOTED = 5;

/** "a-2.kata.json", "a.kata-2.json" and "a (2).ts" are second copies. */
function copyNumber({ find, origin }: Dated): number {
  const typedId = find.type === 'submission' ? find.submission.student.id : '';
  const name = typedId ? origin.ownPath.replace(`-${typedId}`, '') : origin.ownPath;
  return Number(/(?:-| ?\()(\d{1,2})\)?(?:\.kata)?\.\w+$/.exec(name)?.[1] ?? 0);
}

/** Oldest first: by the platform's word, then by the file's own claim, and last by the copy number. */
function byAge(a: Dated, b: Dated): number {
  const claimed = ({ find }: Dated): number =>
    (find.type === 'submission' && Date.parse(find.submission.createdAt)) || 0;
  return (
    byPlatform(a, b) || claimed(a) - claimed(b) || copyNumber(a) - copyNumber(b) || (a.find.path < b.find.path ? -1 : 1)
  );
}

function byPlatform(a: Dated, b: Dated): number {
  return (a.time?.toMillis() ?? 0) - (b.time?.toMillis() ?? 0) || (a.origin.sequence ?? 0) - (b.origin.sequence ?? 0);
}

/** The latest submission file counts, whole. Newer source files, or a workspace's own, replace its katas. */
export function chooseWork(finds: Dated[], assignmentId: string): Work {
  const ordered = finds.toSorted(byAge);
  const submissions = ordered.filter(({ find }) => find.type === 'submission');
  const typedIdOf = ({ find }: Dated): string =>
    normalizeId(find.type === 'submission' ? find.submission.student.id : '');
  const latest = submissions.findLast((each) => typedIdOf(each) === normalizeId(each.origin.id)) ?? submissions.at(-1);
  const typedIds = [...new Set(submissions.map(typedIdOf))];
  const notes =
    typedIds.length > 1
      ? [`Check this one: it holds files of several ids (${shorten(typedIds.join(', '), 100)}).`]
      : [];
  const chosen = new Map<string, { text: string; from: Dated }>();
  let typed: Work['typed'] = {};
  if (latest?.find.type === 'submission') {
    typed = latest.find.submission.student;
    for (const [id, text] of latest.find.submission.work) chosen.set(id, { text, from: latest });
    if (submissions.length > 1) notes.push(`${submissions.length} attempts: the latest counts (${latest.find.path}).`);
  }

  const recent = ordered.filter((each) => !latest || byPlatform(each, latest) >= 0);
  for (const from of recent) {
    if (from.find.type !== 'answers') continue;
    for (const [id, text] of from.find.answers) chosen.set(id, { text, from });
    if (!typed.id && from.find.studentId) typed = { id: from.find.studentId };
  }
  for (const [id, candidates] of sourcesByKata(recent, assignmentId)) {
    const best = candidates.at(-1);
    const earlier = chosen.get(id);
    if (!best || (earlier && (best.isStarter || earlier.text === best.text))) continue;
    const isStray = latest && byPlatform(best.from, latest) === 0 && !best.from.find.path.endsWith(`${id}/solution.ts`);
    if (isStray && earlier && !isStarterOf(best.kata, earlier.text, assignmentId)) {
      notes.push(`${best.from.find.path} differs from the submission file, which counts.`);
      continue;
    }
    const rivals = new Set(
      [earlier, ...candidates.filter(({ isStarter }) => !isStarter)].flatMap((each) => each?.text ?? []),
    );
    if (rivals.size > 1) notes.push(`${rivals.size} versions of ${id}: ${best.from.find.path} counts.`);
    chosen.set(id, best);
  }

  const problems = ordered.flatMap(({ find }) => (find.type === 'problem' ? `${find.path} ${find.reason}.` : []));
  notes.push(...problems.slice(0, MAX_PROBLEMS_NOTED));
  if (problems.length > MAX_PROBLEMS_NOTED)
    notes.push(`${plural(problems.length - MAX_PROBLEMS_NOTED, 'more file')} could not be used.`);
  return {
    texts: new Map([...chosen].map(([id, { text }]) => [id, text])),
    used: new Set([...(latest ? [latest] : []), ...[...chosen.values()].map(({ from }) => from)]),
    typed,
    notes,
  };
}

function isStarterOf(kata: Kata, text: string, assignmentId: string): boolean {
  return text.replace(headerComment(assignmentId, kata.id), '') === kata.files.main;
}

interface Candidate {
  text: string;
  from: Dated;
  strength: number;
  isStarter: boolean;
  kata: Kata;
}

/** Each kata's source files, the one that should count last. */
function sourcesByKata(ordered: Dated[], assignmentId: string): Map<string, Candidate[]> {
  const byKata = new Map<string, Candidate[]>();
  for (const from of ordered) {
    if (from.find.type !== 'source') continue;
    const { kata, source: text, strength, path } = from.find;
    const isStarter = isStarterOf(kata, text, assignmentId);
    const candidate = { text, from, kata, isStarter, strength: strength + (path.endsWith('/solution.ts') ? 0.5 : 0) };
    byKata.set(kata.id, [...(byKata.get(kata.id) ?? []), candidate]);
  }
  for (const candidates of byKata.values()) {
    candidates.sort(
      (a, b) => Number(b.isStarter) - Number(a.isStarter) || byPlatform(a.from, b.from) || a.strength - b.strength,
    );
  }
  return byKata;
}
