import { quizOf } from '../../kinds/kinds.js';
import { effortIn, entryFor } from '../../practice/exercise.js';
import { recordAnswer, recordAttempt, recordGivenUp, takeHint } from '../../practice/record.js';
import { UnanswerableQuiz } from '../../runner/judge-quiz.js';
import { askAnswer } from '../../ui/answer-prompt.js';
import { renderKeys } from '../../ui/chrome.js';
import { renderHints, renderLesson, renderTask } from '../../ui/kata-view.js';
import { renderOutcomeBody } from '../../ui/outcome.js';
import { notify, print } from '../../ui/output.js';
import { askKey } from '../../ui/prompts.js';
import { openScreen } from '../../ui/screen.js';
import { color, passed } from '../../ui/style.js';
import { ANSWER_RECORDED, REVEAL_QUESTION } from '../../ui/wording.js';
import { wrap } from '../../ui/wrap.js';
import type { Move, Stage } from './stage.js';

const ROWS_AROUND_TASK = 4;

// A quiz is asked on the ordinary screen, where a program taller than the terminal can be scrolled back.
export async function runQuiz(stage: Stage): Promise<Move> {
  try {
    return await askUntilSettled(stage);
  } catch (error) {
    if (!(error instanceof UnanswerableQuiz)) throw error;
    notify(error.message);
    return stage.moves[await askKey(stage.moves)] ?? 'quit';
  }
}

async function askUntilSettled(stage: Stage): Promise<Move> {
  const { exercise, judge } = stage;
  const { kata, workspace } = exercise;
  const entry = await entryFor(exercise);
  const hints = kata.hints.slice(0, effortIn(entry, exercise).hints);
  const task = renderTask(kata);
  const isTall = task.split('\n').length + ROWS_AROUND_TASK > process.stdout.rows;
  print(`\n${stage.header()}\n${task}`);
  if (hints.length > 0) print(renderHints(kata, hints));
  print(color.dim(wrap(quizOf(kata).form)));

  let draft = entry.answer ?? '';
  let line: number | undefined;
  for (;;) {
    const typed = await askAnswer({
      draft,
      line,
      isMultiline: quizOf(kata).isMultiline,
      escape: isTall ? 'see the top, hint, more' : 'hint, more',
    });
    draft = typed.text;
    const problem = typed.isSubmitted && (await quizOf(kata).formProblem(draft));
    if (problem) {
      print(color.yellow(problem));
      continue;
    }
    if (typed.isSubmitted && workspace.pack.assignment) {
      await recordAnswer(exercise, draft);
      print(passed(ANSWER_RECORDED));
      return 'next';
    }
    if (typed.isSubmitted) {
      const verdict = await judge.judge(kata, draft);
      await recordAttempt(exercise, draft, verdict);
      const outcome = { kata, verdict, attempt: draft, truth: await judge.solve(kata) };
      if (verdict.status === 'passed') {
        print(passed(`Passed. "kata solution ${kata.id}" explains it again.`));
        return showLesson(stage, () => renderOutcomeBody(outcome));
      }
      print(renderOutcomeBody(outcome));
      line = Number(/^Line (\d+)/.exec(verdict.message ?? '')?.[1]) || undefined;
    }
    const move = await offerHelp(stage);
    if (move) return move;
  }
}

/** Undefined when the learner wants to answer again. */
async function offerHelp(stage: Stage): Promise<Move | undefined> {
  const { exercise, judge, moves } = stage;
  const { kata, workspace } = exercise;
  for (;;) {
    const key = await askKey({
      Enter: 'try again',
      t: 'task',
      h: 'hint',
      ...(!workspace.pack.assignment && { v: 'reveal' }),
      ...moves,
    });
    if (key === 'h') {
      const hints = await takeHint(exercise);
      print(renderHints(kata, hints, hints.length - 1));
    } else if (key === 't') await showTask(stage);
    else if (key !== 'v') return moves[key];
    else if ((await askKey({ y: 'yes', n: 'no' }, REVEAL_QUESTION)) === 'y') {
      const truth = await judge.solve(kata);
      await recordGivenUp(exercise);
      return showLesson(stage, () => renderLesson(kata, truth));
    }
  }
}

async function showTask({ header, exercise }: Stage): Promise<void> {
  const footer = renderKeys({ Enter: 'back to your answer' });
  const screen = openScreen(() => ({ header: header(), sections: [renderTask(exercise.kata)], footer }));
  screen.draw();
  await screen.nextKey();
  screen.close();
}

async function showLesson(stage: Stage, lesson: () => string): Promise<Move> {
  await stage.recount();
  const { s: _, ...moves } = stage.moves;
  const screen = openScreen(() => ({
    header: stage.header(),
    sections: [renderTask(stage.exercise.kata), lesson()],
    footer: renderKeys({ Enter: 'go on', t: 'back to the program', ...moves }),
  }));
  try {
    screen.draw(1);
    for (;;) {
      const key = await screen.nextKey();
      const move = key === 'return' ? 'next' : moves[key];
      if (move) return move;
    }
  } finally {
    screen.close();
  }
}
