import { withJudge } from '../judge/judge.js';
import type { CheckOptions } from './checking.js';

export function run(options: CheckOptions, id?: string): Promise<boolean> {
  // The compiler and the sandbox boot while the rest of this command loads.
  return withJudge(async (judge) => (await import('./checking.js')).check(options, id, judge), {
    isBrief: true,
    whileBusy: () => options.json || import('../ui/outcome.js'),
  });
}
