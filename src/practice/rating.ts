import type { Kind } from '../kata/kata.js';
import { isQuiz } from '../kinds/kinds.js';
import type { Effort, Rating } from '../workspace/progress.js';

// Failing saves are how code gets written; a wrong answer to a quiz is a wrong belief.
const ORDINARY_MISSES_IN_CODE = 5;
const STUMBLES_THAT_MEAN_FORGOTTEN = 3;

/** How well a kata went, from what happened. Nobody rates themselves. */
export function rate(kind: Kind, { misses, hints, revealed }: Effort): Rating {
  if (revealed) return 'again';
  if (!isQuiz({ kind })) return hints > 0 || misses > ORDINARY_MISSES_IN_CODE ? 'hard' : misses > 0 ? 'good' : 'easy';
  const stumbles = misses + hints;
  return stumbles >= STUMBLES_THAT_MEAN_FORGOTTEN ? 'again' : stumbles > 0 ? 'hard' : 'good';
}
