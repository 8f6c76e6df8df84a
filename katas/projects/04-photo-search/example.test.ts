import { describe, expect, test } from 'vitest';
import { matches } from './matches.js';
import { parse } from './parse.js';
import { print } from './print.js';
import type { Query } from './query.js';
import { tokenize } from './tokenize.js';

const catOutside: Query = {
  kind: 'and',
  left: { kind: 'tag', name: 'cat' },
  right: { kind: 'not', query: { kind: 'tag', name: 'at home' } },
};

describe('tokenize.ts', () => {
  test('gives each token its position', () => {
    expect(tokenize('! "at home"')).toEqual([
      { kind: '!', at: 0 },
      { kind: 'tag', name: 'at home', at: 2 },
    ]);
  });
});

describe('parse.ts', () => {
  test('builds a tree', () => {
    expect(parse('cat & !"at home"')).toEqual(catOutside);
  });
});

describe('matches.ts', () => {
  test('finds a cat that is not at home', () => {
    expect(matches(catOutside, new Set(['cat', 'snow']))).toBe(true);
    expect(matches(catOutside, new Set(['cat', 'at home']))).toBe(false);
  });
});

describe('print.ts', () => {
  test('writes a tree as text', () => {
    expect(print(catOutside)).toBe('cat & !"at home"');
  });
});
