import * as legacy from './legacy.js';

export const param = legacy.param;

export function tagsOf(query: string): string[] {
  return [param(query, 'tag').toLowerCase()];
}
