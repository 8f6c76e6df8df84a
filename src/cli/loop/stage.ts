import type { Judge } from '../../judge/judge.js';
import type { Exercise } from '../../practice/exercise.js';

/** Where the learner wants to go from a kata. */
export type Move = 'next' | 'skip' | 'list' | 'quit';

/** One kata's turn in the loop. */
export interface Stage {
  exercise: Exercise;
  judge: Judge;
  /** As wide as the terminal is now. */
  header(): string;
  /** Brings the header's count up to date after a pass. */
  recount(): Promise<void>;
  /** The keys that leave the kata, and their moves. */
  moves: Record<string, Move>;
  /** To show above the task. */
  news: string[];
}
