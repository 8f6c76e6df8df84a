import { describe, expect, expectTypeOf, test } from 'vitest';
import { matches } from './matches.js';
import { parse } from './parse.js';
import { print } from './print.js';
import { type Query, QueryError, type Token } from './query.js';
import { tokenize } from './tokenize.js';

const tag = (name: string): Query => ({ kind: 'tag', name });
const not = (query: Query): Query => ({ kind: 'not', query });
const and = (left: Query, right: Query): Query => ({ kind: 'and', left, right });
const or = (left: Query, right: Query): Query => ({ kind: 'or', left, right });
const [a, b, c] = [tag('a'), tag('b'), tag('c')];

const SHORTEST: [string, Query][] = [
  ['a | b & c', or(a, and(b, c))],
  ['a & b | c', or(and(a, b), c)],
  ['(a | b) & c', and(or(a, b), c)],
  ['a & (b | c)', and(a, or(b, c))],
  ['a & b & c & a', and(and(and(a, b), c), a)],
  ['a | b | c | a', or(or(or(a, b), c), a)],
  ['a & (b & c)', and(a, and(b, c))],
  ['a | (b | c)', or(a, or(b, c))],
  ['!a & !!b', and(not(a), not(not(b)))],
  ['!(a & !(b | c))', not(and(a, not(or(b, c))))],
  ['"&" | "" | Zoo-90', or(or(tag('&'), tag('')), tag('Zoo-90'))],
  ['"a (b" & "a_b"', and(tag('a (b'), tag('a_b'))],
];

function mistakeIn(text: string, read: (text: string) => unknown): number | string {
  try {
    read(text);
  } catch (error) {
    if (error instanceof QueryError) return error.at;
    throw error;
  }
  return `no error for ${text}`;
}

describe('tokenize.ts', () => {
  test('reads every symbol, with or without white space', () => {
    expect(tokenize(' \t(Zoo-90|!x)\n&x ')).toEqual([
      { kind: '(', at: 2 },
      { kind: 'tag', name: 'Zoo-90', at: 3 },
      { kind: '|', at: 9 },
      { kind: '!', at: 10 },
      { kind: 'tag', name: 'x', at: 11 },
      { kind: ')', at: 12 },
      { kind: '&', at: 14 },
      { kind: 'tag', name: 'x', at: 15 },
    ]);
    expect(tokenize('')).toEqual([]);
  });

  test('takes any text between quotes as a name', () => {
    expect(tokenize('" é&\n"""x')).toEqual([
      { kind: 'tag', name: ' é&\n', at: 0 },
      { kind: 'tag', name: '', at: 6 },
      { kind: 'tag', name: 'x', at: 8 },
    ]);
  });

  test('says where a character is not allowed, or a quote is not closed', () => {
    const texts = ['?', 'ab + c', 'a_b', 'a "b" "cd'];
    expect(texts.map((text) => mistakeIn(text, tokenize))).toEqual([0, 3, 1, 6]);
  });
});

describe('parse.ts', () => {
  test('follows the order of binding, and groups to the left', () => {
    for (const [text, query] of SHORTEST) expect(parse(text), text).toEqual(query);
  });

  test('makes no node for brackets', () => {
    expect(parse('((a))&(!("b"))')).toEqual(and(a, not(b)));
  });

  test('points at the first token that cannot come next', () => {
    const texts = ['& a', 'a | | b', 'a  b', 'a ) b', '(a b)', '()', 'a !b', 'a & ?'];
    expect(texts.map((text) => mistakeIn(text, parse))).toEqual([0, 4, 3, 2, 3, 1, 2, 4]);
  });

  test('points at the end of a text that ends too soon', () => {
    const texts = ['', '!', 'a &  ', '(a | b'];
    expect(texts.map((text) => mistakeIn(text, parse))).toEqual([0, 1, 5, 6]);
  });
});

describe('matches.ts', () => {
  test('works out and, or and not', () => {
    const photos = [[], ['a'], ['b'], ['a', 'b']].map((tags) => new Set(tags));
    const found = (query: Query) => photos.map((tags) => matches(query, tags));
    expect(found(and(a, b))).toEqual([false, false, false, true]);
    expect(found(or(a, b))).toEqual([false, true, true, true]);
    expect(found(not(or(and(a, not(b)), c)))).toEqual([true, false, true, true]);
  });

  test('wants exactly the same name', () => {
    const tags: ReadonlySet<string> = new Set(['A', 'ab']);
    expect([matches(a, tags), matches(tag('A'), tags)]).toEqual([false, true]);
  });
});

describe('print.ts', () => {
  test('has quotes and brackets only where they are needed', () => {
    for (const [text, query] of SHORTEST) expect(print(query)).toBe(text);
  });

  test('writes text that is parsed as the same query', () => {
    const grow = (trees: Query[]) => [
      ...trees,
      ...trees.flatMap((tree) => [not(tree), and(tree, b), and(b, tree), or(tree, c), or(c, tree)]),
    ];
    for (const query of grow(grow(grow([tag('x y')])))) expect(parse(print(query))).toEqual(query);
  });
});

test('keeps the types of the starter', () => {
  expectTypeOf(tokenize).returns.toEqualTypeOf<Token[]>();
  expectTypeOf(parse).returns.toEqualTypeOf<Query>();
  expectTypeOf(matches).returns.toEqualTypeOf<boolean>();
  expectTypeOf(print).returns.toEqualTypeOf<string>();
});
