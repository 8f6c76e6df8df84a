// An empty string is falsy, but `tag=` does have a value. Only `null` means
// that the parameter is absent.
import * as legacy from './legacy.js';

type Value = string | true;

export const param: (
  query: string,
  name: string,
) => Value | Value[] | null = legacy.param;

export function tagsOf(query: string): string[] {
  const found = param(query, 'tag');
  if (!found) return [];
  return (Array.isArray(found) ? found : [found])
    .filter((value) => typeof value === 'string')
    .map((tag) => tag.toLowerCase());
}
