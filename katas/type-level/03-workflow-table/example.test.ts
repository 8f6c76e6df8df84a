import { expect, expectTypeOf, test } from 'vitest';
import { move, type Next } from './solution.js';

const article = {
  draft: ['review'],
  review: ['draft', 'live'],
  live: [],
} as const;

test('reads the next states from the table', () => {
  expectTypeOf<Next<typeof article, 'review'>>().toEqualTypeOf<'draft' | 'live'>();
  expect(move(article, 'review', 'live')).toBe('live');
});

test('rejects a move that skips a step', () => {
  // @ts-expect-error
  const neverCalled = () => move(article, 'draft', 'live');
});
