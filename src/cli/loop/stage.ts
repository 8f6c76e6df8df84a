import type { Judge } from '../../judge/judge.js';
import type { Exercise } from '../../practice/exercise.js';
import { color } from '../../ui/style.js';
import { wrap } from '../../ui/wrap.js';

/** Where the learner wants to go from a kata. */
export type Move = 'next' | 'skip' | 'list' | 'quit';

/** One kata's turn in the loop. */
export interface Stage {
  exercise: Exercise;
  judge: Judge;
  /** As wide as the text is now, unless a width is given. */
  header(width?: number): string;
  /** Brings the header's count up to date after a pass. */
  recount(): Promise<void>;
  /** The keys that leave the kata, and their moves. */
  moves: Record<string, Move>;
  /** To show above the task. */
  news: string[];
  /** To show above the next kata's task. */
  parting: string[];
}

export function renderNews({ news }: Pick<Stage, 'news'>): string | false {
  return news.length > 0 && color.yellow(wrap(news.join('\n')));
}
