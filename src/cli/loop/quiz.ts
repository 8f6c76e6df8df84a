import { quizOf } from '../../kinds/kinds.js';
import { effortIn, entryFor, hasSolution } from '../../practice/exercise.js';
import { recordAnswer, recordAttempt, recordGivenUp, takeHint } from '../../practice/record.js';
import { writeScratch } from '../../practice/scratch.js';
import { UnanswerableQuiz } from '../../runner/judge-quiz.js';
import { printable } from '../../support/text.js';
import { createAnswerBox } from '../../ui/answer-box.js';
import { perWidth, wideWidth } from '../../ui/columns.js';
import { renderHints, renderSolution, renderTask } from '../../ui/kata-view.js';
import { renderOutcomeBody } from '../../ui/outcome.js';
import { type Screen, type View, withScreen } from '../../ui/screen.js';
import { color } from '../../ui/style.js';
import { ANSWER_RECORDED, REVEAL_QUESTION } from '../../ui/wording.js';
import { wrap } from '../../ui/wrap.js';
import { lessonKey, rereadLesson } from './lesson.js';
import { showRuns } from './run-screen.js';
import { type Move, renderNews, type Stage } from './stage.js';

const SECTION = { latestHint: 3, ending: 4 };

/** The question scrolls above the answer. Keys are text while answering, and commands after Escape or the end. */
export async function runQuiz(stage: Stage): Promise<Move> {
  const { exercise, judge } = stage;
  const { kata, workspace } = exercise;
  const [quiz, entry] = [quizOf(kata), await entryFor(exercise)];
  const box = createAnswerBox(entry.answer ?? '', quiz.isMultiline);
  const task = perWidth(() => renderTask(kata));
  let hints = kata.hints.slice(0, effortIn(entry, exercise).hints);
  let isTyping = true;
  let status: string | undefined;
  let ending: (() => string) | undefined;

  const { s: _, ...movesAfterwards } = stage.moves;
  const commands = (): Record<string, string> =>
    ending
      ? { Enter: 'go on', e: 'edit and run it', t: 'top', ...lessonKey(stage), ...movesAfterwards }
      : {
          Enter: 'answer',
          h: 'hint',
          ...lessonKey(stage),
          ...(hasSolution(exercise) && { v: 'reveal' }),
          ...stage.moves,
        };
  const render = (): View => ({
    width: wideWidth(),
    header: stage.header(wideWidth()),
    sections: [
      renderNews(stage),
      task(),
      !ending && hints.length > 1 && renderHints(kata, hints.slice(0, -1)),
      !ending && hints.length > 0 && renderHints(kata, hints, hints.length - 1),
      ending?.(),
    ],
    status,
    detail: ending ? undefined : color.dim(wrap(quiz.form)),
    input: isTyping ? box.input() : undefined,
    keys: isTyping ? box.keys('hint, more') : commands(),
  });

  async function end(screen: Screen, text: () => string): Promise<void> {
    [ending, isTyping, status] = [perWidth(text), false, undefined];
    await stage.recount();
    screen.draw(SECTION.ending);
  }

  async function submit(screen: Screen): Promise<Move | undefined> {
    const attempt = box.text();
    const problem = await quiz.formProblem(attempt);
    if (problem) status = color.yellow(printable(problem));
    else if (workspace.pack.assignment) {
      await recordAnswer(exercise, attempt);
      stage.parting.push(`${kata.id}: ${ANSWER_RECORDED}`);
      return 'next';
    } else {
      const verdict = await judge.judge(kata, attempt);
      await recordAttempt(exercise, attempt, verdict);
      const outcome = { kata, verdict, attempt, truth: await judge.solve(kata) };
      if (verdict.status === 'passed') await end(screen, () => renderOutcomeBody(outcome));
      else status = renderOutcomeBody(outcome);
      box.goToLine(Number(/^Line (\d+)/.exec(verdict.message ?? '')?.[1]));
    }
    return undefined;
  }

  async function reveal(screen: Screen): Promise<void> {
    [status, isTyping] = [color.yellow(`${REVEAL_QUESTION} (y/n)`), false];
    screen.draw();
    [isTyping, status] = [(await screen.nextKey()) !== 'y', undefined];
    if (isTyping) return;
    const truth = await judge.solve(kata);
    await recordGivenUp(exercise);
    await end(screen, () => renderSolution(kata, { truth }));
  }

  async function act(key: string, screen: Screen): Promise<Move | undefined> {
    if (key === 'submit') return submit(screen);
    if (key === 'i') await rereadLesson(stage, screen);
    else if (ending && key === 'e')
      await screen.lend(() => showRuns({ path: writeScratch(exercise), setting: kata, judge }, true));
    else if (ending) return key === 'return' ? 'next' : movesAfterwards[key];
    else if (key === 'escape' || key === 'return') isTyping = !isTyping;
    else if (key === 'v' && hasSolution(exercise)) await reveal(screen);
    else if (key === 'h') {
      [hints, isTyping] = [await takeHint(exercise), true];
      if (hints.length === 0) status = renderHints(kata, hints);
      else screen.draw(SECTION.latestHint);
    } else return stage.moves[key];
    return undefined;
  }

  return withScreen(render, async (screen) => {
    for (;;) {
      screen.draw();
      const key = await (isTyping ? box.edit(screen) : screen.nextKey());
      const move = await act(key, screen).catch((error: unknown) => {
        if (!(error instanceof UnanswerableQuiz)) throw error;
        [status, isTyping] = [color.yellow(printable(error.message)), false];
      });
      if (move) return move;
    }
  });
}
