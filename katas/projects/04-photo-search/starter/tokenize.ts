import { QueryError, type Token } from './query.js';

export function tokenize(text: string): Token[] {
  throw new Error('Not written yet');
}
