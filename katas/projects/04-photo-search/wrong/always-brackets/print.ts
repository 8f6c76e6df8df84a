// Brackets around every `&` and `|` are safe, but most are not needed.
import type { Query } from './query.js';

function part(query: Query, ...weak: Query['kind'][]): string {
  return 'left' in query ? `(${print(query)})` : print(query);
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
