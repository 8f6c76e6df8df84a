// Without its brackets, `a & (b & c)` is read back as another tree.
import type { Query } from './query.js';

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
      return `${part(query.left, 'or')} & ${part(query.right, 'or')}`;
    case 'or':
      return `${part(query.left)} | ${part(query.right, 'or')}`;
  }
}
