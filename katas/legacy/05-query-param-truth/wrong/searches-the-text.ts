// A search for `tag=` also finds `hashtag=`. Let `param` read the query.
import * as legacy from './legacy.js';

type Value = string | true;

export const param: (query: string, name: string) => Value | Value[] | null =
  legacy.param;

export function tagsOf(query: string): string[] {
  const found = [...query.matchAll(/tag=([^&]*)/g)].map((m) => m[1]);
  return (Array.isArray(found) ? found : [found])
    .filter((value) => typeof value === 'string')
    .map((tag) => tag.toLowerCase());
}
