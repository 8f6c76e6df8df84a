import { expect, expectTypeOf, test } from 'vitest';
import { type Change, undo } from './solution.js';

interface Slide {
  title: string;
  seconds: number;
  notes?: string;
}
const slide = (): Slide => ({ title: 'Costs', seconds: 45, notes: 'Be brief' });

test('goes back to the oldest value of each field', () => {
  const log: readonly Change<Slide>[] = [
    { field: 'seconds', from: 10, to: 30 },
    { field: 'title', from: 'Untitled', to: 'Costs' },
    { field: 'seconds', from: 30, to: 45 },
  ];
  expect(undo(slide(), log)).toEqual({ title: 'Untitled', seconds: 10, notes: 'Be brief' });
});

test('takes an optional field back to undefined', () => {
  const log: Change<Slide>[] = [{ field: 'notes', from: undefined, to: 'Be brief' }];
  expect(undo(slide(), log).notes).toBeUndefined();
});

test('changes neither argument', () => {
  const current = slide();
  const log: Change<Slide>[] = [
    { field: 'seconds', from: 10, to: 45 },
    { field: 'title', from: '', to: 'Costs' },
  ];
  undo(current, log);
  expect(current).toEqual(slide());
  expect(log[0]).toEqual({ field: 'seconds', from: 10, to: 45 });
});

test('returns a new object of the same type for an empty log', () => {
  const current = slide();
  const log: Change<Slide>[] = [];
  expect(undo(current, log)).not.toBe(current);
  expectTypeOf(undo(current, log)).toEqualTypeOf<Slide>();
});

test('ties both values to the field', () => {
  // @ts-expect-error
  const wrongTo: Change<Slide> = { field: 'title', from: 'Costs', to: 45 };
  // @ts-expect-error
  const required: Change<Slide> = { field: 'title', from: undefined, to: 'Costs' };
  // @ts-expect-error
  const unknownField: Change<Slide> = { field: 'theme', from: 'dark', to: 'light' };
});

test('narrows the values when the field is checked', () => {
  const neverCalled = (change: Change<Slide>) => {
    if (change.field === 'seconds') expectTypeOf(change.to).toEqualTypeOf<number>();
    if (change.field === 'notes') expectTypeOf(change.from).toEqualTypeOf<string | undefined>();
  };
});

test('goes back to a value that is 0 or empty', () => {
  const log: Change<Slide>[] = [
    { field: 'seconds', from: 0, to: 45 },
    { field: 'title', from: '', to: 'Costs' },
  ];
  expect(undo(slide(), log)).toEqual({ title: '', seconds: 0, notes: 'Be brief' });
});
