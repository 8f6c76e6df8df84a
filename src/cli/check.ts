import { withJudge } from '../runner/judge.js';
import type { ExerciseOptions } from './context.js';

export interface CheckOptions extends ExerciseOptions {
  all?: boolean;
  file?: string;
}

export function run(options: CheckOptions, id?: string): Promise<boolean> {
  // The compiler and the sandbox boot while the rest of this command loads.
  return withJudge(async (judge) => (await import('./checking.js')).check(options, id, judge), { isBrief: true });
}
