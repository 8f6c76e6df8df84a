import { type Attempt, filesOf, isOwnName } from '../../kata/attempt.js';
import type { Kata } from '../../kata/kata.js';
import { isQuiz } from '../../kinds/kinds.js';
import { normalizeId, plural, shorten } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import { namesAgree } from '../people/names.js';
import { byPlatform, type Dated, submissionIn } from './finds.js';
import { filesFor, filesIn, isStarter, type Piece, type Pieces } from './kata-files.js';
import type { Submission } from './submission-file.js';

/** What some files of one student amount to. */
export interface Work {
  /** By kata id. */
  work: Map<string, Attempt>;
  /** The finds that it comes from. */
  used: Set<Dated>;
  typed: Partial<Submission['student']>;
  partners: string[];
  notes: string[];
  /** Those of the notes for which the grade is held. */
  doubts: string[];
}

const MAX_PROBLEMS_NOTED = 5;

const typedIdOf = (dated: Dated): string => normalizeId(submissionIn(dated)?.student.id ?? '');

/** Of finds that are oldest first, the latest submission file counts, whole. Newer source files, or a workspace's own, replace its katas. */
export function chooseWork(ordered: Dated[], { items }: Assignment): Work {
  const submissions = ordered.filter(submissionIn);
  const own = submissions.findLast((each) => typedIdOf(each) === normalizeId(each.origin.id));
  const latest = own ?? submissions.at(-1);
  const submission = latest && submissionIn(latest);
  const recent = ordered.filter((each) => !latest || byPlatform(each, latest) >= 0);
  const result: Work = {
    work: new Map(),
    used: new Set(latest ? [latest] : []),
    typed: submission?.student ?? typedInWorkspace(recent),
    partners: submission?.partners ?? [],
    notes: [],
    doubts: [],
  };
  const note = (text: string, isDoubt: boolean): void => {
    result.notes.push(text);
    if (isDoubt) result.doubts.push(text);
  };

  const typedIds = [...new Set(submissions.map(typedIdOf))].sort();
  if (typedIds.length > 1) {
    const names = submissions.map((each) => submissionIn(each)?.student.name ?? '');
    const isOnePerson = names.every((name) => namesAgree(name, names[0] ?? ''));
    note(`Check this one: it holds files of several ids (${shorten(typedIds.join(', '), 100)}).`, !own && !isOnePerson);
  }
  for (const { kata } of items) {
    const pieces = isQuiz(kata)
      ? answerFor(kata, latest, recent)
      : filesFor(kata, submittedFiles(kata, latest, result.notes), recent, result.notes);
    if (pieces.size === 0) continue;
    result.work.set(kata.id, isQuiz(kata) ? (pieces.get(ANSWER)?.text ?? '') : filesIn(pieces));
    for (const { from } of pieces.values()) if (from) result.used.add(from);
  }

  const isIncomplete = result.work.size < items.length;
  const unknown = [...(submission?.work.keys() ?? [])].filter((id) => !items.some(({ kata }) => kata.id === id));
  if (unknown.length > 0) {
    const ids = shorten(unknown.map((id) => `"${id}"`).join(', '), 200);
    note(`The submission has work for an unknown kata, which is not graded: ${ids}.`, isIncomplete);
  }
  const hasStarter = items.some(({ kata }) => isStarter(kata, result.work.get(kata.id)));
  const problems = ordered.flatMap((each) => {
    const { find } = each;
    if (find.type !== 'problem' || result.used.has(each) || (find.kind === 'foreign' && !isIncomplete && !hasStarter))
      return [];
    const isNewest = [...result.used].every((other) => byPlatform(each, other) > 0);
    return [{ text: `${find.path} ${find.reason}.`, isDoubt: find.kind !== undefined && (isIncomplete || isNewest) }];
  });
  problems.sort((a, b) => Number(b.isDoubt) - Number(a.isDoubt));
  for (const { text, isDoubt } of problems.slice(0, MAX_PROBLEMS_NOTED)) note(text, isDoubt);
  if (problems.length > MAX_PROBLEMS_NOTED)
    note(`${plural(problems.length - MAX_PROBLEMS_NOTED, 'more file')} could not be used.`, false);
  return result;
}

function typedInWorkspace(finds: Dated[]): Work['typed'] {
  const [id] = finds.flatMap(({ find }) => (find.type === 'answers' && find.studentId) || []);
  return id ? { id } : {};
}

const ANSWER = 'answer';

function answerFor({ id }: Kata, latest: Dated | undefined, recent: Dated[]): Pieces {
  const answers = [latest, ...recent.filter(({ find }) => find.type === 'answers')].flatMap((from): Piece[] => {
    const text = from && (from.find.type === 'answers' ? from.find.answers : submissionIn(from)?.work)?.get(id);
    return from && typeof text === 'string' ? [{ text, from }] : [];
  });
  return new Map(answers.map((answer) => [ANSWER, answer]));
}

function submittedFiles(kata: Kata, from: Dated | undefined, notes: string[]): Pieces {
  const attempt = from && submissionIn(from)?.work.get(kata.id);
  if (!from || attempt === undefined) return new Map();
  const files = Object.entries(filesOf(kata, attempt));
  const dropped = files.flatMap(([name]) => (isOwnName(kata, name) ? [] : name));
  if (dropped.length > 0)
    notes.push(
      `Left out of ${kata.id}, as no file of a student may have that name: ${shorten(dropped.join(', '), 200)}.`,
    );
  return new Map(files.filter(([name]) => isOwnName(kata, name)).map(([name, text]) => [name, { text, from }]));
}
