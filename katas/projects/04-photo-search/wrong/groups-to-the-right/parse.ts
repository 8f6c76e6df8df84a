// Calling the same level again for the right side groups to the right.
import { type Query, QueryError, type Token } from './query.js';
import { tokenize } from './tokenize.js';

export function parse(text: string): Query {
  const tokens = tokenize(text);
  let index = 0;
  const mistake = () => new QueryError(tokens.at(index)?.at ?? text.length);

  function skip(kind: Token['kind']): boolean {
    if (tokens.at(index)?.kind !== kind) return false;
    index++;
    return true;
  }

  function readOr(): Query {
    let left = readAnd();
    while (skip('|')) left = { kind: 'or', left, right: readAnd() };
    return left;
  }

  function readAnd(): Query {
    let left = readOperand();
    while (skip('&')) left = { kind: 'and', left, right: readAnd() };
    return left;
  }

  function readOperand(): Query {
    if (skip('!')) return { kind: 'not', query: readOperand() };
    if (skip('(')) {
      const inner = readOr();
      if (!skip(')')) throw mistake();
      return inner;
    }
    const token = tokens.at(index);
    if (token?.kind !== 'tag') throw mistake();
    index++;
    return { kind: 'tag', name: token.name };
  }

  const query = readOr();
  if (index < tokens.length) throw mistake();
  return query;
}
