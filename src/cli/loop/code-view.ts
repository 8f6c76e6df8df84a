import { isUntouched } from '../../kata/attempt.js';
import { hasSolution, placeToEdit } from '../../practice/exercise.js';
import { perWidth, wideWidth } from '../../ui/columns.js';
import { renderHints } from '../../ui/kata-view.js';
import { renderComparison, renderOutcomeBody, renderStatus } from '../../ui/outcome.js';
import { renderOwnCodeRun } from '../../ui/run-view.js';
import type { Screen, View } from '../../ui/screen.js';
import { color, failed, paragraphs, textWidth } from '../../ui/style.js';
import { editLine } from '../../ui/wording.js';
import { lessonKey } from './lesson.js';
import type { Judged, Listener } from './live-verdict.js';
import { renderNews, type Stage } from './stage.js';

export const SECTION = { top: 0, outcome: 2, latestHint: 4, solution: 5 };
// A quick verdict replaces the last one without a flash of "Checking".
const SLOW_VERDICT_MS = 200;
export const CHECKING: string = color.dim('Checking');

/** What the screen of a kata with files shows. */
export interface State {
  hints: string[];
  status: string;
  judged?: Judged | undefined;
  outcome?: (() => string) | undefined;
  comparison?: (() => string) | undefined;
  solution?: () => string;
  notice?: string | undefined;
  question?: string | undefined;
}

export const isPassed = ({ judged }: State): boolean => judged?.verdict.status === 'passed';

export function viewOf(stage: Stage, state: State, task: string): View {
  const { exercise } = stage;
  const { hints, outcome, comparison, solution, status } = state;
  const [isOpen, notice] = [!isPassed(state), state.question ?? state.notice];
  const next = isOpen ? '. Save the file to judge it again.' : '. Press Enter to go on.';
  const width = isOpen ? undefined : wideWidth();
  return {
    width,
    header: stage.header(width),
    sections: [
      renderNews(stage),
      task,
      outcome?.(),
      isOpen && hints.length > 1 && renderHints(exercise.kata, hints.slice(0, -1)),
      isOpen && hints.length > 0 && renderHints(exercise.kata, hints, hints.length - 1),
      isOpen ? solution?.() : comparison?.(),
    ],
    status: notice ? color.yellow(notice) : status + (isOpen && textWidth() < 60 ? '' : color.dim(next)),
    detail: editLine(placeToEdit(exercise)),
    keys: isOpen ? keysAtWork(stage) : keysAfterPass(stage),
  };
}

function keysAtWork(stage: Stage): View['keys'] {
  const reveal = hasSolution(stage.exercise) && { v: 'reveal' };
  return { h: 'hint', e: 'editor', ...lessonKey(stage), x: 'reset', ...reveal, ...stage.moves };
}

function keysAfterPass(stage: Stage): View['keys'] {
  const { n: _next, s: _skip, ...moves } = stage.moves;
  const reference = hasSolution(stage.exercise) && { v: 'reference' };
  return { Enter: 'go on', ...reference, e: 'editor', ...lessonKey(stage), x: 'reset', ...moves };
}

export function listenerFor(stage: Stage, state: State, screen: Screen): Listener {
  const { kata, workspace } = stage.exercise;
  const isHandout = workspace.pack.assignment !== undefined;
  const isStarter = (): boolean => !state.judged || isUntouched(kata, state.judged.files);
  let slowTimer: NodeJS.Timeout | undefined;

  function take(judged: Judged | undefined): void {
    state.judged = judged;
    const outcome = judged && { kata, ...judged, attempt: judged.files, isHandout };
    state.outcome =
      outcome &&
      perWidth(() => paragraphs(renderOutcomeBody(outcome), outcome.ownCode && renderOwnCodeRun(outcome.ownCode)));
    state.comparison = outcome && perWidth(() => renderComparison(outcome) || '');
  }
  const draw = (): void => screen.draw(isStarter() ? SECTION.top : SECTION.outcome);
  return {
    onJudging() {
      clearTimeout(slowTimer);
      slowTimer = setTimeout(() => {
        state.status = CHECKING;
        screen.draw();
      }, SLOW_VERDICT_MS).unref();
    },
    async onJudged(judged) {
      clearTimeout(slowTimer);
      take(judged);
      if (!judged || !isStarter()) state.notice = undefined;
      state.status = judged
        ? renderStatus(kata, judged.verdict)
        : failed('The file is missing: restore it, or press x');
      if (isPassed(state)) await stage.recount();
      draw();
    },
    onExplained(judged) {
      take(judged);
      draw();
    },
  };
}
