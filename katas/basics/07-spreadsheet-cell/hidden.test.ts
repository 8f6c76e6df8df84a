import { expect, expectTypeOf, test } from 'vitest';
import { display } from './solution.js';

test('shows true as yes and false as no', () => {
  expect(display(true)).toBe('yes');
  expect(display(false)).toBe('no');
});

test('shows any number with two decimal places, even zero', () => {
  expect(display(0)).toBe('0.00');
  expect(display(-12.348)).toBe('-12.35');
});

test('leaves the empty string empty', () => {
  expect(display('')).toBe('');
});

test('treats a string of digits as text', () => {
  expect(display(' 007')).toBe('007');
});

test('keeps the spaces inside text', () => {
  expect(display(' Gas and water  ')).toBe('Gas and water');
  expect(display('Gas   water')).toBe('Gas   water');
});

test('takes the four kinds of value and no others', () => {
  // @ts-expect-error
  const neverCalled = () => display([1, 2]);
});

test('still returns a string', () => {
  expectTypeOf(display).returns.toExtend<string>();
});

test('treats the words true, false and null as text', () => {
  expect(['true', 'false', 'null'].map((word) => display(word))).toEqual(['true', 'false', 'null']);
});

test('shows text that is only spaces as the empty string', () => {
  expect(display('   ')).toBe('');
});
