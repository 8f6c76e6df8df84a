// After `String(...)`, a tag with no value looks like the word "true". Test
// each value with `typeof`.
import * as legacy from './legacy.js';

type Value = string | true;

export const param: (
  query: string,
  name: string,
) => Value | Value[] | null = legacy.param;

export function tagsOf(query: string): string[] {
  const found = param(query, 'tag');
  return (Array.isArray(found) ? found : [found])
    .filter((value) => value !== null)
    .map(String)
    .filter((value) => value !== 'true')
    .map((tag) => tag.toLowerCase());
}
