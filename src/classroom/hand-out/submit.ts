import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Judge } from '../../judge/judge.js';
import { type Attempt, isUntouched } from '../../kata/attempt.js';
import type { Kata } from '../../kata/kata.js';
import { isQuiz } from '../../kinds/kinds.js';
import { variantCount } from '../../pack/variants.js';
import { KataError } from '../../support/errors.js';
import { writeWithFolders } from '../../support/files.js';
import { safeFileName } from '../../support/paths.js';
import { normalizeId, readTextIfPresent } from '../../support/text.js';
import { entryOf, type Progress } from '../../workspace/progress.js';
import { readWork } from '../../workspace/work.js';
import type { Workspace } from '../../workspace/workspace.js';
import {
  MAX_PARTNERS,
  parseSubmission,
  SUBMISSION_SUFFIX,
  type Submission,
  submissionJson,
} from '../collect/submission-file.js';

export type WorkState = 'passes' | 'fails' | 'untouched' | 'missing' | 'answered' | 'unanswered';

export interface Submitted {
  file: string;
  assignment: string;
  student: Submission['student'];
  partners: string[];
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
  { student, partners }: Pick<Submitted, 'student' | 'partners'>,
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
  if (partners.length > MAX_PARTNERS) throw new KataError(`Name at most ${MAX_PARTNERS} partners.`);
  const file = targetOf(out, `${assignment}-${safeFileName(student.id)}${SUBMISSION_SUFFIX}`);

  const work = new Map<string, Attempt>();
  const katas: Submitted['katas'] = [];
  for (const kata of pack.katas) {
    const attempt = workOn(kata, workspace, progress);
    if (attempt !== undefined) work.set(kata.id, attempt);
    katas.push({ id: kata.id, state: await stateOf(kata, attempt, judge) });
  }
  const isAnswer = (id: string): boolean => pack.katas.some((kata) => kata.id === id && isQuiz(kata));
  writeWithFolders(
    file,
    submissionJson(
      { assignment, student, ...(partners.length > 0 && { partners }), createdAt: new Date().toISOString(), work },
      isAnswer,
    ),
  );
  await workspace.progress.update((state) => {
    state.submitter = { ...student, partners: { ...state.submitter?.partners, [assignment]: partners } };
  });
  const unfinished = katas.filter(({ state }) => state !== 'passes' && state !== 'answered').map(({ id }) => id);
  return { file, assignment, student, partners, katas, unfinished };
}

function targetOf(out: string | undefined, name: string): string {
  const isFolder = out === undefined || /[/\\]$/.test(out) || (existsSync(out) && statSync(out).isDirectory());
  const file = resolve(isFolder ? join(out ?? '.', name) : out);
  const present = readTextIfPresent(file);
  if (!present || parseSubmission(present) !== undefined) return file;
  throw new KataError(`${file} exists, and is not a submission. Choose another name with --out.`);
}

function workOn(kata: Kata, workspace: Workspace, progress: Progress): Attempt | undefined {
  if (!isQuiz(kata)) return readWork(kata, workspace.folderOf(kata));
  const { status, answer } = entryOf(progress, workspace.pack, kata);
  return status === 'done' ? answer : undefined;
}

async function stateOf(kata: Kata, attempt: Attempt | undefined, judge: Judge): Promise<WorkState> {
  if (isQuiz(kata)) return attempt === undefined ? 'unanswered' : 'answered';
  if (attempt === undefined) return 'missing';
  if (isUntouched(kata, attempt)) return 'untouched';
  return (await judge.judge(kata, attempt)).status === 'passed' ? 'passes' : 'fails';
}
