import type { Query } from './query.js';

export function matches(query: Query, tags: ReadonlySet<string>): boolean {
  switch (query.kind) {
    case 'tag':
      return tags.has(query.name);
    case 'not':
      return !matches(query.query, tags);
    case 'and':
      return matches(query.left, tags) && matches(query.right, tags);
    case 'or':
      return matches(query.left, tags) || matches(query.right, tags);
  }
}
