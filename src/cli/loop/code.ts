import { effortIn, entryFor, hasLesson } from '../../practice/exercise.js';
import { recordReveal, resetExercise, takeHint } from '../../practice/record.js';
import { displayPath } from '../../support/paths.js';
import { printable } from '../../support/text.js';
import { renderKeys } from '../../ui/chrome.js';
import { openInEditor } from '../../ui/editor.js';
import { renderHints, renderLesson, renderTask } from '../../ui/kata-view.js';
import { renderOutcomeBody, renderStatus } from '../../ui/outcome.js';
import { openScreen, type View } from '../../ui/screen.js';
import { color, failed } from '../../ui/style.js';
import { describeReset, REVEAL_QUESTION } from '../../ui/wording.js';
import { wrap } from '../../ui/wrap.js';
import { type Judged, judgeOnSave } from './live-verdict.js';
import type { Move, Stage } from './stage.js';

const SECTION = { top: 0, outcome: 2, latestHint: 4, solution: 5 };
// A quick verdict replaces the last one without a flash of "Checking".
const SLOW_VERDICT_MS = 200;

export async function runCodeKata(stage: Stage): Promise<Move> {
  const { exercise, judge, moves } = stage;
  const { kata, file } = exercise;
  const isHandout = exercise.workspace.pack.assignment !== undefined;
  let hints = kata.hints.slice(0, effortIn(await entryFor(exercise), exercise).hints);
  let judged: Judged | undefined;
  let status = color.dim('Checking');
  let notice: string | undefined;
  let isRevealed = false;
  let isAsking = false;
  let slowTimer: NodeJS.Timeout | undefined;

  const isPassed = (): boolean => judged?.verdict.status === 'passed';
  const render = (): View => ({
    header: stage.header(),
    sections: [
      stage.news.length > 0 && color.yellow(wrap(stage.news.join('\n'))),
      renderTask(kata),
      judged && renderOutcomeBody({ kata, ...judged, attempt: judged.source, isHandout }),
      !isPassed() && hints.length > 1 && renderHints(kata, hints.slice(0, -1)),
      !isPassed() && hints.length > 0 && renderHints(kata, hints, hints.length - 1),
      !isPassed() && isRevealed && renderLesson(kata),
    ],
    footer: [
      notice
        ? color.yellow(wrap(notice))
        : wrap(`${status}${color.dim(isPassed() ? '. Press Enter to go on.' : '. Save the file to judge it again.')}`),
      `Edit ${color.underline(printable(displayPath(file)))}`,
      renderKeys({
        h: 'hint',
        e: 'editor',
        r: 're-run',
        x: 'reset',
        ...(hasLesson(exercise) && { v: 'reveal' }),
        ...moves,
      }),
    ].join('\n'),
  });
  const screen = openScreen(render);
  screen.draw();

  const live = judgeOnSave(exercise, judge, {
    onJudging() {
      clearTimeout(slowTimer);
      slowTimer = setTimeout(() => {
        status = color.dim('Checking');
        screen.draw();
      }, SLOW_VERDICT_MS).unref();
    },
    async onJudged(latest) {
      clearTimeout(slowTimer);
      judged = latest;
      if (!isAsking && latest?.source !== kata.files.main) notice = undefined;
      status = latest ? renderStatus(latest.verdict) : failed('The file is missing: restore it, or press x');
      if (isPassed()) await stage.recount();
      screen.draw(!latest || latest.source === kata.files.main ? SECTION.top : SECTION.outcome);
    },
    onExplained(latest) {
      judged = latest;
      screen.draw(SECTION.outcome);
    },
  });

  async function confirm(question: string): Promise<boolean> {
    [notice, isAsking] = [`${question} (y/n)`, true];
    screen.draw();
    const key = await screen.nextKey();
    [notice, isAsking] = [undefined, false];
    return key === 'y';
  }

  /** Gives the section to bring into view. */
  async function act(key: string): Promise<number | undefined> {
    if (key === 'h' && kata.hints.length === 0) notice = 'This kata has no hints.';
    else if (key === 'h' && isPassed()) notice = 'You have passed. Press Enter to go on.';
    else if (key === 'h') {
      hints = await takeHint(exercise);
      return SECTION.latestHint;
    } else if (key === 'v' && !hasLesson(exercise)) notice = 'This kata comes without a solution.';
    else if (key === 'v' && isPassed()) return SECTION.outcome;
    else if (key === 'v' && (isRevealed || (await confirm(REVEAL_QUESTION)))) {
      await recordReveal(exercise);
      isRevealed = true;
      return SECTION.solution;
    } else if (key === 'x' && (await confirm('Start again, as not done? A copy of your work is kept.'))) {
      notice = describeReset(kata.id, await resetExercise(exercise));
      await stage.recount();
    } else if (key === 'e') notice = await screen.lend(() => openInEditor(file));
    else if (key === 'r') live.again();
    return undefined;
  }

  try {
    for (;;) {
      const key = await screen.nextKey();
      const move = key === 'return' && isPassed() ? 'next' : moves[key];
      if (move) return move;
      notice = undefined;
      screen.draw(await act(key));
    }
  } finally {
    screen.close();
    await live.stop();
  }
}
