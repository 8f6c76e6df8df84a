import { type Judge, withJudge } from '../../judge/judge.js';
import type { Kata } from '../../kata/kata.js';
import { isQuiz } from '../../kinds/kinds.js';
import type { Exercise } from '../../practice/exercise.js';
import { countDone } from '../../practice/order.js';
import { recordSkip } from '../../practice/record.js';
import { renderHeader } from '../../ui/chrome.js';
import { matchesSearch, renderRow } from '../../ui/kata-list.js';
import { askBySearch } from '../../ui/prompts.js';
import { entryOf, type Progress } from '../../workspace/progress.js';
import type { Workspace } from '../../workspace/workspace.js';
import { runCodeKata } from './code.js';
import { runQuiz } from './quiz.js';
import type { Stage } from './stage.js';

/** The katas that the loop walks through. */
export interface Route {
  katas: Kata[];
  open(kata: Kata, judge: Judge): Promise<Exercise>;
  next(progress: Progress, from: Kata): Kata | undefined;
  /** Of a route through some katas only. There the learner can neither skip nor jump. */
  name?: string;
  /** To show with the first kata. */
  news?: string[];
}

export function runLoop(first: Kata, route: Route): Promise<void> {
  return withJudge(async (judge) => {
    let news = route.news ?? [];
    for (let kata: Kata | undefined = first; kata; news = []) {
      const exercise: Exercise = await route.open(kata, judge);
      const { workspace } = exercise;
      const stage = await stageFor(exercise, judge, route, news);
      const move = await (!isQuiz(kata) ? runCodeKata : runQuiz)(stage);
      if (move === 'quit') return;
      if (move === 'skip') await recordSkip(exercise);
      const progress = await workspace.progress.read();
      kata = move === 'list' ? await pickKata(workspace, progress, kata) : route.next(progress, kata);
    }
  });
}

async function stageFor(exercise: Exercise, judge: Judge, route: Route, news: string[]): Promise<Stage> {
  const { kata, workspace, isReview } = exercise;
  const { pack } = workspace;
  const neighbours = route.name ? route.katas : route.katas.filter(({ track }) => track === kata.track);
  const place = neighbours.findIndex(({ id }) => id === kata.id);
  const name = route.name ?? pack.tracks.find(({ id }) => id === kata.track)?.title;
  const heading = {
    context: `${name} ${place + 1}/${neighbours.length}`,
    title: kata.title,
    done: 0,
    total: route.katas.length,
  };
  async function recount(): Promise<void> {
    const progress = await workspace.progress.read();
    heading.done = isReview
      ? place + (entryOf(progress, pack, kata).review ? 0 : 1)
      : countDone(pack, progress, route.katas);
  }
  await recount();
  const moves: Stage['moves'] = route.name ? { n: 'next', q: 'quit' } : { n: 'next', s: 'skip', l: 'list', q: 'quit' };
  return { exercise, judge, header: () => renderHeader(heading), recount, moves, news };
}

async function pickKata({ pack }: Workspace, progress: Progress, current: Kata): Promise<Kata> {
  const rows = pack.katas.map((kata) => {
    const { id, track, title, kind, difficulty } = kata;
    return { kata, id, track, title, kind, difficulty, status: entryOf(progress, pack, kata).status };
  });
  const choices = rows.map((row) => ({
    ...row,
    value: row.kata,
    name: renderRow(row, rows, process.stdout.columns - 3),
  }));
  const find = (term: string): typeof choices =>
    choices.filter(({ kata, status }) => matchesSearch(kata, status, term));
  return (await askBySearch('Go to (type to search, Esc to go back)', find, current)) ?? current;
}
