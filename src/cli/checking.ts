import { existsSync } from 'node:fs';
import type { Kata, Pack } from '../pack/kata.js';
import { findKata } from '../pack/load.js';
import { type Exercise, firstExercise } from '../practice/exercise.js';
import { recordAttempt } from '../practice/record.js';
import type { Judge } from '../runner/judge.js';
import { likelyMisconception } from '../runner/misconception.js';
import { conclude, type Verdict } from '../runner/verdict.js';
import { KataError } from '../support/errors.js';
import { displayPath } from '../support/paths.js';
import { readText } from '../support/text.js';
import { progressBar, report } from '../ui/output.js';
import type { CheckOptions } from './check.js';
import { chooseExercise, packInUse, refuseToMark, requireWorkspace } from './context.js';

const loadRenderer = (): Promise<typeof import('../ui/outcome.js')> => import('../ui/outcome.js');

export async function check(options: CheckOptions, id: string | undefined, judge: Judge): Promise<boolean> {
  if (options.all && id !== undefined) throw new KataError('Give either a kata or --all.');
  if (options.all) return checkAll(options, judge);
  const { pack, kata, source, exercise } = await attemptIn(options, id, judge);
  const verdict = await judge.judge(kata, source);
  if (exercise) await recordAttempt(exercise, source, verdict);
  const [misconception] = await Promise.all([
    likelyMisconception(kata, source, verdict, judge),
    options.json || loadRenderer(),
  ]);
  await report(options, { ...verdict, misconception }, async () => {
    const { renderOutcome } = await loadRenderer();
    return renderOutcome({ kata, verdict, source, misconception, isHandout: pack.assignment !== undefined });
  });
  return verdict.status === 'passed';
}

interface Attempt {
  pack: Pack;
  kata: Kata;
  source: string;
  /** Where to record it. */
  exercise?: Exercise;
}

async function attemptIn(options: CheckOptions, id: string | undefined, judge: Judge): Promise<Attempt> {
  if (options.file !== undefined) {
    if (id === undefined) throw new KataError('Say which kata the file is for: kata check <id> --file <file>');
    const pack = await packInUse(options);
    const kata = findKata(pack, id);
    refuseToMark(pack, kata);
    return { pack, kata, source: readText(options.file) };
  }
  const exercise = await chooseExercise(options, id, judge);
  const { kata, file, workspace } = exercise;
  if (kata.kind !== 'code') throw new KataError(`"${kata.id}" is a quiz. Answer it with "kata answer ${kata.id}".`);
  if (!existsSync(file)) throw new KataError(missing(file));
  return { pack: workspace.pack, kata, source: readText(file), exercise };
}

const missing = (file: string): string => `${displayPath(file)} is missing. "kata init" writes its starter again.`;

async function checkAll(options: CheckOptions, judge: Judge): Promise<boolean> {
  const workspace = await requireWorkspace(options);
  const katas = workspace.pack.katas.filter(({ kind }) => kind === 'code');
  const onProgress = progressBar('Checking');
  const verdicts: Verdict[] = [];
  for (const kata of katas) {
    const exercise = await firstExercise(workspace, kata);
    const source = existsSync(exercise.file) ? readText(exercise.file) : undefined;
    const verdict =
      source === undefined ? conclude(kata.id, { message: missing(exercise.file) }) : await judge.judge(kata, source);
    if (source !== undefined) await recordAttempt(exercise, source, verdict);
    onProgress(verdicts.push(verdict), katas.length);
  }
  await report(options, verdicts, async () =>
    (await loadRenderer()).renderOutcomes(verdicts, workspace.pack.assignment !== undefined),
  );
  return verdicts.every(({ status }) => status === 'passed');
}
