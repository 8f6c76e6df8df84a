import type { Kata, Limits } from '../kata/kata.js';
import type { Limit } from './verdict.js';

export const DEFAULT_LIMITS: Limits = {
  steps: 15_000_000,
  time: 3000,
  memory: 64,
  output: 20_000,
  size: 100_000,
  compileTime: 5000,
  compileMemory: 500,
};

export function limitsOf(kata: Kata): Limits {
  return { ...DEFAULT_LIMITS, ...kata.limits };
}

// Not toLocaleString: starting ICU would add to every check.
const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const STOPPED_EARLY =
  'Stopped early, because earlier tests ran into a limit. Look for a loop that never ends, and mend those first.';

export function limitMessage(limit: Limit, limits: Limits): string {
  switch (limit) {
    case 'steps':
      return `Stopped after ${grouped(limits.steps)} steps (loop turns and calls). Look for a loop that never ends, or for too much work on a large input. The sandbox allows less work than Node would get through.`;
    case 'time':
      return `Stopped after ${limits.time / 1000} s. Look for a loop that never ends, or work on very large data. The sandbox is much slower than Node.`;
    case 'memory':
      return `Stopped at the sandbox's memory limit of ${limits.memory} MB. Look for an array or a string that grows without end.`;
    case 'output':
      return `The output was cut after ${grouped(limits.output)} characters. The tests were still judged.`;
    case 'size':
      return `The file is larger than ${grouped(limits.size)} bytes, so it was not judged. Check that it is the right file.`;
    case 'compile':
      return `The compiler gave up: it may use ${limits.compileTime / 1000} s and ${limits.compileMemory} MB. Look for a type that expands without end.`;
  }
}
