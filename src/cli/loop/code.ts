import { join } from 'node:path';
import { hasSeveralFiles, mainAmong } from '../../kata/attempt.js';
import { type Exercise, effortIn, entryFor, hasSolution } from '../../practice/exercise.js';
import { declarationsOf } from '../../practice/lessons.js';
import { recordReveal, resetExercise, takeHint } from '../../practice/record.js';
import { failedTests } from '../../runner/verdict.js';
import { perWidth } from '../../ui/columns.js';
import { openInEditor } from '../../ui/editor.js';
import { renderSolution, renderTask } from '../../ui/kata-view.js';
import { type Screen, withScreen } from '../../ui/screen.js';
import { describeReset, REVEAL_QUESTION } from '../../ui/wording.js';
import { CHECKING, isPassed, listenerFor, SECTION, type State, viewOf } from './code-view.js';
import { rereadLesson } from './lesson.js';
import { type Judged, judgeOnSave } from './live-verdict.js';
import type { Move, Stage } from './stage.js';

export async function runCodeKata(stage: Stage): Promise<Move> {
  const { exercise, judge, moves } = stage;
  const { kata } = exercise;
  const state: State = {
    hints: kata.hints.slice(0, effortIn(await entryFor(exercise), exercise).hints),
    status: CHECKING,
  };
  const declarations = await declarationsOf(kata, judge);
  const task = perWidth(() => renderTask(kata, declarations));
  return withScreen(
    () => viewOf(stage, state, task()),
    async (screen) => {
      screen.draw();
      const live = judgeOnSave(exercise, judge, listenerFor(stage, state, screen));
      try {
        for (;;) {
          const key = await screen.nextKey();
          const move = key === 'return' && isPassed(state) ? 'next' : moves[key];
          if (move) return move;
          state.notice = undefined;
          if (key === 'r') live.again();
          screen.draw(await act(key, stage, state, screen));
        }
      } finally {
        screen.close();
        await live.stop();
      }
    },
  );
}

/** Gives the section to bring into view. */
async function act(key: string, stage: Stage, state: State, screen: Screen): Promise<number | undefined> {
  const { exercise } = stage;
  const { kata } = exercise;
  async function confirm(question: string): Promise<boolean> {
    state.question = `${question} (y/n)`;
    screen.draw();
    const answer = await screen.nextKey();
    state.question = undefined;
    return answer === 'y';
  }

  if (key === 'h' && kata.hints.length === 0) state.notice = 'This kata has no hints.';
  else if (key === 'h' && isPassed(state)) state.notice = 'You have passed. Press Enter to go on.';
  else if (key === 'h') {
    state.hints = await takeHint(exercise);
    return SECTION.latestHint;
  } else if (key === 'v' && !hasSolution(exercise)) state.notice = 'This kata comes without a solution.';
  else if (key === 'v' && isPassed(state)) return SECTION.solution;
  else if (key === 'v' && (state.solution || (await confirm(REVEAL_QUESTION)))) {
    await recordReveal(exercise);
    state.solution = perWidth(() => renderSolution(kata));
    return SECTION.solution;
  } else if (key === 'x' && (await confirm('Start again, as not done? A copy of your work is kept.'))) {
    state.notice = describeReset(kata.id, await resetExercise(exercise));
    await stage.recount();
  } else if (key === 'e') state.notice = await screen.lend(() => openInEditor(fileToOpen(exercise, state.judged)));
  else if (key === 'i') await rereadLesson(stage, screen);
  return undefined;
}

/** Of several files, the one with the first thing to fix. */
function fileToOpen({ kata, file, folder }: Exercise, judged: Judged | undefined): string {
  if (!judged || !hasSeveralFiles(kata)) return file;
  const { verdict, files } = judged;
  const places = [...verdict.diagnostics, ...verdict.violations, ...failedTests(verdict)];
  return join(folder, places.find((place) => place.file && place.file in files)?.file ?? mainAmong(files));
}
