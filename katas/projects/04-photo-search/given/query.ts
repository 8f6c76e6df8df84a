export type Token =
  | { kind: 'tag'; name: string; at: number }
  | { kind: '&' | '|' | '!' | '(' | ')'; at: number };

export type Query =
  | { kind: 'tag'; name: string }
  | { kind: 'not'; query: Query }
  | { kind: 'and' | 'or'; left: Query; right: Query };

export class QueryError extends Error {
  override name = 'QueryError';

  constructor(readonly at: number) {
    super(`The query has a mistake at position ${at}`);
  }
}
