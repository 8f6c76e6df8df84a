import { type Query, QueryError } from './query.js';
import { tokenize } from './tokenize.js';

export function parse(text: string): Query {
  throw new Error('Not written yet');
}
