import { expect, expectTypeOf, test } from 'vitest';
import { Cloakroom, type Collection } from './solution.js';

const invalid = { ok: false, problem: 'invalid' };

test('matches each ticket to its own item', () => {
  const room = new Cloakroom<{ colour: string }>();
  const coats = [{ colour: 'red' }, { colour: 'grey' }, { colour: 'blue' }];
  expect(coats.map((coat) => room.deposit(coat))).toEqual([1, 2, 3]);
  for (const ticket of [2, 3, 1]) {
    const result = room.collect(ticket);
    expect(result.ok && result.item).toBe(coats[ticket - 1]);
  }
});

test('counts the items that it holds now', () => {
  const room = new Cloakroom<string>();
  expect(room.size).toBe(0);
  room.deposit('coat');
  room.deposit('scarf');
  room.collect(1);
  room.collect(1);
  room.collect(99);
  expect(room.size).toBe(1);
});

test('never uses a number twice', () => {
  const room = new Cloakroom<string>();
  room.collect(room.deposit('coat'));
  expect(room.deposit('scarf')).toBe(2);
  expect(room.collect(1)).toEqual({ ok: false, problem: 'collected' });
});

test('calls a number that was never issued invalid', () => {
  const room = new Cloakroom<string>();
  room.deposit('coat');
  room.deposit('scarf');
  for (const ticket of [3, 0, -1, 1.5, Number.NaN]) {
    expect(room.collect(ticket)).toEqual(invalid);
  }
});

test('calls anything but a number invalid, and keeps the item', () => {
  const room = new Cloakroom<string>();
  room.deposit('coat');
  for (const ticket of ['1', true, null, undefined, [1]]) {
    expect(room.collect(ticket)).toEqual(invalid);
  }
  expect(room.collect(1)).toEqual({ ok: true, item: 'coat' });
});

test('keeps undefined and zero like any other item', () => {
  const room = new Cloakroom<number | undefined>();
  room.deposit(undefined);
  room.deposit(0);
  expect(room.size).toBe(2);
  expect(room.collect(1)).toEqual({ ok: true, item: undefined });
  expect(room.collect(2)).toEqual({ ok: true, item: 0 });
});

test('has a result that is narrowed by ok', () => {
  const neverCalled = (room: Cloakroom<Date>, named: Collection<Date>) => {
    for (const result of [room.collect(1), named]) {
      if (result.ok) expectTypeOf(result.item).toEqualTypeOf<Date>();
      else expectTypeOf(result.problem).toEqualTypeOf<'collected' | 'invalid'>();
    }
  };
});

test('takes only items of its type, and has a read-only size', () => {
  const neverCalled = (room: Cloakroom<Date>) => {
    // @ts-expect-error
    room.deposit('coat');
    // @ts-expect-error TS2540
    room.size = 0;
  };
});

test('gives its tickets and its size as numbers', () => {
  const room = new Cloakroom<string>();
  expectTypeOf(room.deposit('coat')).toEqualTypeOf<number>();
  expectTypeOf(room.size).toEqualTypeOf<number>();
});

test('keeps null, and one item under two tickets', () => {
  const room = new Cloakroom<string | null>();
  for (const item of [null, 'hat', 'hat']) room.deposit(item);
  expect(room.size).toBe(3);
  expect(room.collect(1)).toEqual({ ok: true, item: null });
  expect(room.collect(3)).toEqual({ ok: true, item: 'hat' });
  expect(room.collect(2)).toEqual({ ok: true, item: 'hat' });
});

test('hands back each of many items', () => {
  const room = new Cloakroom<number>();
  for (let n = 1; n <= 150; n++) room.deposit(-n);
  for (let n = 150; n >= 1; n--) expect(room.collect(n)).toEqual({ ok: true, item: -n });
});
