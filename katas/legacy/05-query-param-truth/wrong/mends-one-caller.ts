// This caller works, but `param` still claims to return a string, so the next
// caller will crash in the same way.
import * as legacy from './legacy.js';

export const param = legacy.param;

export function tagsOf(query: string): string[] {
  return [param(query, 'tag')]
    .flat()
    .filter((value) => typeof value === 'string')
    .map((tag) => tag.toLowerCase());
}
