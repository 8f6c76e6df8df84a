import type { Query } from './query.js';

export function print(query: Query): string {
  throw new Error('Not written yet');
}
