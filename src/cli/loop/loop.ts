import { type Judge, withJudge } from '../../judge/judge.js';
import type { Kata } from '../../kata/kata.js';
import { isQuiz } from '../../kinds/kinds.js';
import type { Exercise } from '../../practice/exercise.js';
import { isLessonDue, recordLessonRead } from '../../practice/lessons.js';
import { countDone, withStatus } from '../../practice/order.js';
import { recordSkip } from '../../practice/record.js';
import { renderHeader } from '../../ui/chrome.js';
import { matchesSearch, renderRows } from '../../ui/kata-list.js';
import { print } from '../../ui/output.js';
import { entryOf, type Progress } from '../../workspace/progress.js';
import type { Workspace } from '../../workspace/workspace.js';
import { runCodeKata } from './code.js';
import { introduceTrack } from './lesson.js';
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
  /** No lesson comes before the first kata. */
  isInMidTrack?: boolean;
}

export function runLoop(first: Kata, route: Route): Promise<void> {
  return withJudge(async (judge) => {
    let news = route.news ?? [];
    let track = route.isInMidTrack ? first.track : undefined;
    for (let kata: Kata | undefined = first; kata; ) {
      const exercise: Exercise = await route.open(kata, judge);
      const { workspace } = exercise;
      const stage = await stageFor(exercise, judge, route, news);
      if (!route.name && kata.track !== track && (await isLessonDue(workspace, kata.track))) {
        if (!(await introduceTrack(stage))) return;
        await recordLessonRead(workspace, kata.track);
        stage.news = [];
      }
      const move = await (isQuiz(kata) ? runQuiz : runCodeKata)(stage);
      [news, track] = [stage.parting, kata.track];
      for (const line of news) print(line);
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
  return { exercise, judge, header: (width) => renderHeader(heading, width), recount, moves, news, parting: [] };
}

async function pickKata({ pack }: Workspace, progress: Progress, current: Kata): Promise<Kata> {
  const listed = withStatus(pack, progress);
  const names = renderRows(listed, process.stdout.columns - 3);
  const choices = listed.map((row, index) => ({ ...row, value: row.kata, name: names[index] ?? '' }));
  const find = (term: string): typeof choices => choices.filter((row) => matchesSearch(row, term));
  const { askBySearch } = await import('../../ui/prompts.js');
  return (await askBySearch('Go to (type to search, Esc to go back)', find, current)) ?? current;
}
