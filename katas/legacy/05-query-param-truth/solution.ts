import * as legacy from './legacy.js';

type Value = string | true;

export const param: (
  query: string,
  name: string,
) => Value | Value[] | null = legacy.param;

export function tagsOf(query: string): string[] {
  const found = param(query, 'tag');
  return (Array.isArray(found) ? found : [found])
    .filter((value) => typeof value === 'string')
    .map((tag) => tag.toLowerCase());
}
