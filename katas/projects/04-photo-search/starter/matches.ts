import type { Query } from './query.js';

export function matches(query: Query, tags: ReadonlySet<string>): boolean {
  throw new Error('Not written yet');
}
