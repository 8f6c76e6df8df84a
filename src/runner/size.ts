import { MAX_FILES, MAX_TOTAL_BYTES } from '../kata/attempt.js';
import type { Files, Limits } from '../kata/kata.js';
import { sum } from '../support/numbers.js';
import { limitMessage } from './limits.js';

export function sizeProblem(files: Files, limits: Limits): string | undefined {
  const sizes = Object.values(files).map((text) => Buffer.byteLength(text));
  if (sizes.some((size) => size > limits.size)) return limitMessage('size', limits);
  if (sizes.length <= MAX_FILES && sum(sizes) <= MAX_TOTAL_BYTES) return undefined;
  return `An attempt may have ${MAX_FILES} files and ${MAX_TOTAL_BYTES / 1e6} MB, so this one was not judged. Remove what is not your own code.`;
}
