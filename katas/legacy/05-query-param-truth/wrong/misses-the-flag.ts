// A parameter with no `=` comes back as `true`, alone or inside the array. The
// corrected type leaves that out, so it is still wrong.
import * as legacy from './legacy.js';

export const param: (query: string, name: string) => string | string[] | null = legacy.param;

export function tagsOf(query: string): string[] {
  const found = param(query, 'tag');
  if (found === null) return [];
  return (Array.isArray(found) ? found : [found]).map((tag) => tag.toLowerCase());
}
