import { buffer } from 'node:stream/consumers';
import { withJudge } from '../judge/judge.js';
import type { Kata } from '../kata/kata.js';
import { isQuiz, quizOf } from '../kinds/kinds.js';
import { recordAnswer, recordAttempt } from '../practice/record.js';
import { KataError } from '../support/errors.js';
import { decodeText, printable } from '../support/text.js';
import { perWidth, wideWidth } from '../ui/columns.js';
import { renderTask, renderTitle } from '../ui/kata-view.js';
import { renderOutcome } from '../ui/outcome.js';
import { isInteractive, print, report } from '../ui/output.js';
import { color } from '../ui/style.js';
import { ANSWER_RECORDED } from '../ui/wording.js';
import { wrap } from '../ui/wrap.js';
import { chooseExercise, type ExerciseOptions, refuseToMark } from './choose.js';
import { packInUse } from './context.js';
import { kataNamed } from './names.js';

export function run(options: ExerciseOptions & { record: boolean }, id: string): Promise<boolean> {
  return withJudge(async (judge) => {
    const exercise = options.record ? await chooseExercise(options, id, judge) : undefined;
    const pack = exercise?.workspace.pack ?? (await packInUse(options));
    const kata = exercise?.kata ?? kataNamed(pack, id);
    if (!exercise) refuseToMark(pack, kata);
    const source = await readAnswer(options, kata);
    const problem = await quizOf(kata).formProblem(source);
    if (exercise && pack.assignment) {
      if (problem) throw new KataError(`Nothing was recorded. ${problem}`);
      await recordAnswer(exercise, source);
      await report(options, { kata: kata.id, status: 'recorded' }, () => ANSWER_RECORDED);
      return true;
    }
    const verdict = await judge.judge(kata, source);
    if (exercise && !problem) await recordAttempt(exercise, source, verdict);
    await report(options, { kata: kata.id, status: verdict.status, message: verdict.message }, async () =>
      renderOutcome({ kata, verdict, attempt: source, truth: await judge.solve(kata) }),
    );
    return verdict.status === 'passed';
  });
}

async function readAnswer(options: ExerciseOptions, kata: Kata): Promise<string> {
  if (!isQuiz(kata)) throw new KataError(`"${kata.id}" is a code kata. Judge it with "kata check ${kata.id}".`);
  if (!process.stdin.isTTY) return decodeText(await buffer(process.stdin));
  if (!isInteractive(options)) throw new KataError(`Pipe the answer in, as in: echo 42 | kata answer ${kata.id}`);
  const [{ createAnswerBox }, { withScreen }] = await Promise.all([
    import('../ui/answer-box.js'),
    import('../ui/screen.js'),
  ]);
  const { form, isMultiline } = quizOf(kata);
  const [box, task] = [createAnswerBox('', isMultiline), perWidth(() => renderTask(kata))];
  const key = await withScreen(
    () => ({
      width: wideWidth(),
      header: renderTitle(kata).split('\n')[0] ?? '',
      sections: [task()],
      detail: color.dim(wrap(form)),
      input: box.input(),
      keys: box.keys('cancel'),
    }),
    box.edit,
  );
  if (key !== 'submit') process.exit(1);
  print(printable(box.text()));
  return box.text();
}
