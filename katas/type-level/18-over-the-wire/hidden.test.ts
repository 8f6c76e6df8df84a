import { expectTypeOf, test } from 'vitest';
import type { Wire } from './solution.js';

interface Stay {
  nights: number;
  toJSON(): { from: Date; to: Date };
}
interface Review {
  stars: 1 | 2 | 3;
  editedAt?: Date;
  replies: Review[];
  summary(length: number): string;
}

test('keeps strings, numbers, booleans and null', () => {
  expectTypeOf<Wire<'open' | 7 | boolean | null>>().toEqualTypeOf<'open' | 7 | boolean | null>();
});

test('converts each member of a union', () => {
  expectTypeOf<Wire<{ paidAt: Date | null }>['paidAt']>().toEqualTypeOf<string | null>();
});

test('follows any toJSON method, and converts its result', () => {
  expectTypeOf<keyof Wire<Stay>>().toEqualTypeOf<'from' | 'to'>();
  expectTypeOf<Wire<Stay>['from']>().toEqualTypeOf<string>();
});

test('keeps the shape of arrays and tuples', () => {
  expectTypeOf<Wire<Date[][]>>().toEqualTypeOf<string[][]>();
  expectTypeOf<Wire<[Date, number]>>().toEqualTypeOf<[string, number]>();
});

test('converts the items of a readonly array', () => {
  const use = (dates: Wire<readonly Date[]>) => {
    expectTypeOf(dates.map((date) => date)).toEqualTypeOf<string[]>();
  };
});

test('drops methods', () => {
  expectTypeOf<keyof Wire<Review>>().toEqualTypeOf<'stars' | 'editedAt' | 'replies'>();
});

test('keeps optional properties optional', () => {
  const review: Wire<Review> = { stars: 2, replies: [] };
  expectTypeOf<Wire<Review>['editedAt']>().toEqualTypeOf<string | undefined>();
});

test('follows a type that contains itself', () => {
  const use = (review: Wire<Review>) => {
    expectTypeOf(review.replies[0].replies[0].editedAt).toEqualTypeOf<string | undefined>();
  };
});

test('converts dates inside objects inside tuples, and drops a function property', () => {
  type Sent = Wire<[{ at: Date; check: () => boolean }]>[0];
  expectTypeOf<keyof Sent>().toEqualTypeOf<'at'>();
  expectTypeOf<Sent['at']>().toEqualTypeOf<string>();
});
