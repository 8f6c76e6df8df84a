import { type Judge, withJudge } from '../../judge/judge.js';
import { judgeAll } from '../../judge/pool.js';
import { type Kata, LESSON_FILE, type Pack } from '../../kata/kata.js';
import type { Unreadable } from '../../pack/load.js';
import { findUnshownSyntax } from './order.js';
import { exampleProblems } from './verify-examples.js';

export async function lessonProblems(pack: Pack, tracks: string[]): Promise<Unreadable[]> {
  const reports = await judgeAll(tracks, async (track, judge) => {
    const id = `${track}/${LESSON_FILE}`;
    const found = await exampleProblems(pack.lessons[track] ?? '', judge);
    return { id, track, problems: found.map(([line, problem]) => `${id}:${line}: ${problem}`) };
  });
  return reports.filter(({ problems }) => problems.length > 0);
}

export async function learnProblems(kata: Kata, judge: Judge): Promise<string[]> {
  const found = await exampleProblems(kata.learn ?? '', judge, kata);
  return found.map(([line, problem]) => `${kata.folder}/kata.md: on line ${line} of "Learn", ${problem}`);
}

export async function orderProblems(pack: Pack): Promise<Unreadable[]> {
  const unshown = await withJudge((judge) => findUnshownSyntax(pack, judge));
  return [...unshown].map(([{ id, track, folder }, features]) => ({
    id,
    track,
    problems: [
      `${folder}/kata.md: the reference uses ${features.join(', ')} before the course has shown that. Show it under "## Learn".`,
    ],
  }));
}
