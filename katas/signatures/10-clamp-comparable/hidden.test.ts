import { expect, expectTypeOf, test } from 'vitest';
import { clamp } from './solution.js';

class Grade {
  constructor(readonly mark: number) {}
  compareTo(other: Grade): number {
    return this.mark - other.mark;
  }
}
class Resit extends Grade {
  readonly attempt = 2;
}
class Weight {
  constructor(readonly grams: number) {}
  compareTo(other: Weight): number {
    return this.grams - other.grams;
  }
}
const low = new Grade(40);
const high = new Grade(70);

test('uses only the sign of compareTo, whatever its size', () => {
  for (const mark of [5, 39, 39.5]) expect(clamp(new Grade(mark), low, high)).toBe(low);
  for (const mark of [70.5, 71, 98]) expect(clamp(new Grade(mark), low, high)).toBe(high);
});

test('returns the value itself between the limits or equal to one', () => {
  for (const mark of [40, 55, 70]) {
    const grade = new Grade(mark);
    expect(clamp(grade, low, high)).toBe(grade);
  }
});

test('refuses limits that are in the wrong order', () => {
  expect(() => clamp(new Grade(55), high, low)).toThrow(RangeError);
  expect(() => clamp(new Grade(5), new Grade(41), low)).toThrow(RangeError);
  expect(() => clamp(new Grade(5), new Grade(40.5), low)).toThrow(RangeError);
});

test('accepts limits that are equal', () => {
  expect(clamp(new Grade(5), low, new Grade(40))).toBe(low);
});

test('keeps the type of a subclass', () => {
  const result = clamp(new Resit(50), new Resit(0), new Resit(40));
  expectTypeOf(result).toEqualTypeOf<Resit>();
});

test('rejects a mixture of unrelated types', () => {
  // @ts-expect-error
  const neverCalled = () => clamp(new Weight(50), low, high);
});

test('rejects a type that cannot be compared with itself', () => {
  const neverCalled = (date: Date, label: { compareTo(other: string): number }) => {
    // @ts-expect-error
    clamp(date, date, date);
    // @ts-expect-error
    clamp(label, label, label);
  };
});
