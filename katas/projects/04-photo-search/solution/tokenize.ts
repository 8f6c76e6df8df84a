import { QueryError, type Token } from './query.js';

const SYMBOLS = ['&', '|', '!', '(', ')'] as const;

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let at = 0;
  while (at < text.length) {
    const rest = text.slice(at);
    const tag = /^([a-zA-Z0-9-]+)/.exec(rest) ?? /^"([^"]*)"/.exec(rest);
    const symbol = SYMBOLS.find((each) => rest.startsWith(each));
    if (tag) tokens.push({ kind: 'tag', name: tag[1], at });
    else if (symbol) tokens.push({ kind: symbol, at });
    else if (!/^\s/.test(rest)) throw new QueryError(at);
    at += tag ? tag[0].length : 1;
  }
  return tokens;
}
