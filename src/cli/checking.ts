import type { Judge } from '../judge/judge.js';
import { likelyMisconception } from '../judge/misconception.js';
import { filesOf, type Attempt as Work } from '../kata/attempt.js';
import type { Kata, Pack } from '../kata/kata.js';
import { isQuiz } from '../kinds/kinds.js';
import { type Exercise, firstExercise } from '../practice/exercise.js';
import { recordAttempt } from '../practice/record.js';
import { conclude, type Verdict } from '../runner/verdict.js';
import { KataError } from '../support/errors.js';
import { displayPath } from '../support/paths.js';
import { readText } from '../support/text.js';
import { progressBar, report } from '../ui/output.js';
import { readWork, readWorkAt } from '../workspace/work.js';
import { chooseExercise, type ExerciseOptions, refuseToMark } from './choose.js';
import { packInUse, requireWorkspace } from './context.js';
import { kataNamed } from './names.js';

export interface CheckOptions extends ExerciseOptions {
  all?: boolean;
  file?: string;
}

const loadRenderer = (): Promise<typeof import('../ui/outcome.js')> => import('../ui/outcome.js');

export async function check(options: CheckOptions, id: string | undefined, judge: Judge): Promise<boolean> {
  if (options.all && id !== undefined) throw new KataError('Give either a kata or --all.');
  if (options.all) return checkAll(options, judge);
  const { pack, kata, source, exercise } = await attemptIn(options, id, judge);
  const verdict = await judge.judge(kata, source);
  if (exercise) await recordAttempt(exercise, source, verdict);
  const [misconception] = await Promise.all([
    // The screen shows advice in its place, and finding it takes several more verdicts.
    options.json || verdict.advice.length === 0 ? likelyMisconception(kata, source, verdict, judge) : undefined,
    options.json || loadRenderer(),
  ]);
  const ownCode =
    exercise && pack.assignment && kata.subject
      ? await (await import('../practice/own-code.js')).runOnOwnCode(exercise, filesOf(kata, source), verdict, judge)
      : undefined;
  await report(
    options,
    { ...verdict, misconception, ownCode: ownCode && { kata: ownCode.kata, ...ownCode.run } },
    async () => {
      const { renderOutcome } = await loadRenderer();
      return renderOutcome(
        { kata, verdict, attempt: source, misconception, isHandout: pack.assignment !== undefined },
        ownCode && (await import('../ui/run-view.js')).renderOwnCodeRun(ownCode),
      );
    },
  );
  return verdict.status === 'passed';
}

interface Attempt {
  pack: Pack;
  kata: Kata;
  source: Work;
  /** Where to record it. */
  exercise?: Exercise;
}

async function attemptIn(options: CheckOptions, id: string | undefined, judge: Judge): Promise<Attempt> {
  if (options.file !== undefined) {
    if (id === undefined) throw new KataError('Say which kata the file is for: kata check <id> --file <file>');
    const pack = await packInUse(options);
    const kata = kataNamed(pack, id);
    refuseToMark(pack, kata);
    return { pack, kata, source: isQuiz(kata) ? readText(options.file) : readWorkAt(kata, options.file) };
  }
  const exercise = await chooseExercise(options, id, judge);
  const { kata, folder, workspace } = exercise;
  if (isQuiz(kata)) throw new KataError(`"${kata.id}" is a quiz. Answer it with "kata answer ${kata.id}".`);
  const source = readWork(kata, folder);
  if (!source) throw new KataError(missing(exercise));
  return { pack: workspace.pack, kata, source, exercise };
}

const missing = (exercise: Exercise): string =>
  `${displayPath(exercise.file)} is missing. "kata init" writes its starter again.`;

async function checkAll(options: CheckOptions, judge: Judge): Promise<boolean> {
  const workspace = await requireWorkspace(options);
  const katas = workspace.pack.katas.filter((kata) => !isQuiz(kata));
  const onProgress = progressBar('Checking');
  const outcomes: { kata: Kata; verdict: Verdict }[] = [];
  for (const kata of katas) {
    const exercise = await firstExercise(workspace, kata);
    const source = readWork(kata, exercise.folder);
    const verdict =
      source === undefined ? conclude(kata.id, { message: missing(exercise) }) : await judge.judge(kata, source);
    if (source !== undefined) await recordAttempt(exercise, source, verdict);
    onProgress(outcomes.push({ kata, verdict }), katas.length);
  }
  const verdicts = outcomes.map(({ verdict }) => verdict);
  await report(options, verdicts, async () =>
    (await loadRenderer()).renderOutcomes(outcomes, workspace.pack.assignment !== undefined),
  );
  return verdicts.every(({ status }) => status === 'passed');
}
