import { type Judge, withJudge } from '../../judge/judge.js';
import { judgeAll } from '../../judge/pool.js';
import { type Kata, LESSON_FILE, type Pack } from '../../kata/kata.js';
import { findUnshownSyntax } from './order.js';
import { exampleProblems } from './verify-examples.js';

export interface LessonReport {
  track: string;
  problems: string[];
}

export function verifyLessons(pack: Pack, tracks: string[]): Promise<LessonReport[]> {
  return judgeAll(tracks, async (track, judge) => {
    const found = await exampleProblems(pack.lessons[track] ?? '', judge);
    return { track, problems: found.map(([line, problem]) => `${track}/${LESSON_FILE}:${line}: ${problem}`) };
  });
}

export async function learnProblems(kata: Kata, judge: Judge): Promise<string[]> {
  const found = await exampleProblems(kata.learn ?? '', judge, kata);
  return found.map(([line, problem]) => `${kata.folder}/kata.md: on line ${line} of "Learn", ${problem}`);
}

/** By kata id. */
export async function orderProblems(pack: Pack): Promise<Map<string, string>> {
  const unshown = await withJudge((judge) => findUnshownSyntax(pack, judge));
  return new Map(
    [...unshown].map(([{ id, folder }, features]) => [
      id,
      `${folder}/kata.md: the reference uses ${features.join(', ')} before the course has shown that. Show it under "## Learn".`,
    ]),
  );
}
