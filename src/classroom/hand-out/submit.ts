import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Judge } from '../../judge/judge.js';
import type { Kata } from '../../kata/kata.js';
import { isQuiz } from '../../kinds/kinds.js';
import { variantCount } from '../../pack/variants.js';
import { KataError } from '../../support/errors.js';
import { writeWithFolders } from '../../support/files.js';
import { safeFileName } from '../../support/paths.js';
import { normalizeId, readTextIfPresent } from '../../support/text.js';
import { entryOf, type Progress } from '../../workspace/progress.js';
import type { Workspace } from '../../workspace/workspace.js';
import { parseSubmission, SUBMISSION_SUFFIX, type Submission, submissionJson } from '../collect/submission-file.js';

export type WorkState = 'passes' | 'fails' | 'untouched' | 'missing' | 'answered' | 'unanswered';

export interface Submitted {
  file: string;
  assignment: string;
  student: Submission['student'];
  /** A code kata's state is by its visible tests. */
  katas: { id: string; state: WorkState }[];
  unfinished: string[];
}

export function assignmentIdOf({ pack }: Workspace): string {
  if (pack.assignment) return pack.assignment.id;
  throw new KataError('This workspace holds no assignment. Open your handout first: kata start --pack handout.zip');
}

export async function submit(
  workspace: Workspace,
  student: Submission['student'],
  out: string | undefined,
  judge: Judge,
): Promise<Submitted> {
  const { pack } = workspace;
  const assignment = assignmentIdOf(workspace);
  const progress = await workspace.progress.read();
  const isPersonal = pack.assignment?.variants && pack.katas.some((kata) => variantCount(kata) > 1);
  if (isPersonal && normalizeId(progress.studentId ?? student.id) !== normalizeId(student.id)) {
    throw new KataError(
      `Your quizzes were made for the id "${progress.studentId}". Submit with that id, or run "kata init --id ${student.id}" and answer them again.`,
    );
  }
  const file = targetOf(out, `${assignment}-${safeFileName(student.id)}${SUBMISSION_SUFFIX}`);

  const work = new Map<string, string>();
  const katas: Submitted['katas'] = [];
  for (const kata of pack.katas) {
    const text = workOn(kata, workspace, progress);
    if (text !== undefined) work.set(kata.id, text);
    katas.push({ id: kata.id, state: await stateOf(kata, text, judge) });
  }
  const isAnswer = (id: string): boolean => pack.katas.some((kata) => kata.id === id && isQuiz(kata));
  writeWithFolders(file, submissionJson({ assignment, student, createdAt: new Date().toISOString(), work }, isAnswer));
  const unfinished = katas.filter(({ state }) => state !== 'passes' && state !== 'answered').map(({ id }) => id);
  return { file, assignment, student, katas, unfinished };
}

function targetOf(out: string | undefined, name: string): string {
  const isFolder = out === undefined || /[/\\]$/.test(out) || (existsSync(out) && statSync(out).isDirectory());
  const file = resolve(isFolder ? join(out ?? '.', name) : out);
  const present = readTextIfPresent(file);
  if (!present || parseSubmission(present) !== undefined) return file;
  throw new KataError(`${file} exists, and is not a submission. Choose another name with --out.`);
}

function workOn(kata: Kata, workspace: Workspace, progress: Progress): string | undefined {
  if (!isQuiz(kata)) return readTextIfPresent(workspace.fileOf(kata));
  const { status, answer } = entryOf(progress, workspace.pack, kata);
  return status === 'done' ? answer : undefined;
}

async function stateOf(kata: Kata, text: string | undefined, judge: Judge): Promise<WorkState> {
  if (isQuiz(kata)) return text === undefined ? 'unanswered' : 'answered';
  if (text === undefined) return 'missing';
  if (text === kata.files.main) return 'untouched';
  return (await judge.judge(kata, text)).status === 'passed' ? 'passes' : 'fails';
}
