import { expect, expectTypeOf, test } from 'vitest';
import { Context, Key } from './solution.js';

test('gives undefined for a key that was never set', () => {
  const started = new Context().get(new Key<Date>('started'));
  expect(started).toBeUndefined();
  expectTypeOf(started).toEqualTypeOf<Date | undefined>();
});

test('replaces a value, even with a falsy one', () => {
  const attempts = new Key<number>('attempts');
  const context = new Context();
  context.set(attempts, 3);
  context.set(attempts, 0);
  expect(context.get(attempts)).toBe(0);
});

test('keeps two keys with the same name apart', () => {
  const userName = new Key<string>('user');
  const userId = new Key<number>('user');
  const context = new Context();
  context.set(userName, 'guest');
  context.set(userId, 41);
  expect([context.get(userName), context.get(userId)]).toEqual(['guest', 41]);
});

test('keeps two contexts apart', () => {
  const path = new Key<string>('path');
  const [first, second] = [new Context(), new Context()];
  first.set(path, '/a');
  second.set(path, '/b');
  expect([first.get(path), second.get(path)]).toEqual(['/a', '/b']);
});

test('takes any member of a union, and nothing wider', () => {
  const role = new Key<'reader' | 'editor'>('role');
  const neverCalled = (context: Context, text: string) => {
    context.set(role, 'editor');
    // @ts-expect-error
    context.set(role, text);
    // @ts-expect-error
    context.set(role, undefined);
  };
});

test('does not take a string as a key', () => {
  const neverCalled = (context: Context) => {
    // @ts-expect-error
    context.get('user');
    // @ts-expect-error
    context.set('user', 1);
  };
});

test('does not let a key widen', () => {
  // @ts-expect-error
  const wide: Key<string | number> = new Key<string>('path');
});

test('does not let a key narrow', () => {
  // @ts-expect-error
  const narrow: Key<string> = new Key<string | number>('port');
});

test('has a read-only name', () => {
  expect(new Key<number>('port').name).toBe('port');
  const neverCalled = (key: Key<number>) => {
    expectTypeOf(key.name).toEqualTypeOf<string>();
    // @ts-expect-error TS2540
    key.name = 'other';
  };
});

test('keeps null as a value, and returns the object that was set', () => {
  const user = new Key<{ name: string } | null>('user');
  const context = new Context();
  const guest = { name: 'guest' };
  context.set(user, guest);
  expect(context.get(user)).toBe(guest);
  context.set(user, null);
  expect(context.get(user)).toBeNull();
});

test('replaces a value with undefined, if the key allows that', () => {
  const user = new Key<string | undefined>('user');
  const context = new Context();
  context.set(user, 'guest');
  context.set(user, undefined);
  expect(context.get(user)).toBeUndefined();
});
