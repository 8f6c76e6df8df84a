import type { Query } from './query.js';

/** Puts the query in brackets if it is of one of the `weak` kinds. */
function part(query: Query, ...weak: Query['kind'][]): string {
  return weak.includes(query.kind) ? `(${print(query)})` : print(query);
}

export function print(query: Query): string {
  switch (query.kind) {
    case 'tag':
      return /^[a-zA-Z0-9-]+$/.test(query.name) ? query.name : `"${query.name}"`;
    case 'not':
      return `!${part(query.query, 'and', 'or')}`;
    case 'and':
      return `${part(query.left, 'or')} & ${part(query.right, 'and', 'or')}`;
    case 'or':
      return `${part(query.left)} | ${part(query.right, 'or')}`;
  }
}
