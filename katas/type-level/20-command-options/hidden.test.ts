import { expect, expectTypeOf, test } from 'vitest';
import { parseOptions } from './solution.js';

const backup = (...args: string[]) =>
  parseOptions({ 'dry-run': 'flag', keep: 'count', 'level?': ['fast', 'best'], 'jobs?': 'count' }, args);

test('reads options in any order', () => {
  expect(backup('--level=best', '--dry-run', '--jobs=0', '--keep=30')).toEqual({
    'dry-run': true,
    keep: 30,
    level: 'best',
    jobs: 0,
  });
});

test('makes an absent flag false and gives an absent optional no key', () => {
  expect(backup('--keep=0')).toStrictEqual({ 'dry-run': false, keep: 0 });
});

test('lets the last of a repeated option win', () => {
  expect(backup('--keep=1', '--keep=2').keep).toBe(2);
});

test('accepts a readonly list of arguments', () => {
  const args: readonly string[] = ['--all'];
  expect(parseOptions({ all: 'flag' }, args).all).toBe(true);
});

test('refuses a missing required option', () => {
  expect(() => backup('--dry-run')).toThrow(RangeError);
  expect(() => parseOptions({ level: ['fast'] }, [])).toThrow(RangeError);
});

test('refuses a count that is not all digits', () => {
  for (const arg of ['--keep', '--keep=', '--keep=7d', '--keep=-1', '--keep=1.5', '--keep=1=2']) {
    expect(() => backup(arg), arg).toThrow(RangeError);
  }
});

test('refuses a bad or missing value for an optional list', () => {
  for (const arg of ['--level', '--level=', '--level=fas']) {
    expect(() => backup('--keep=1', arg), arg).toThrow(RangeError);
  }
});

test('refuses a flag with a value', () => {
  for (const arg of ['--dry-run=true', '--dry-run=flag', '--dry-run=']) {
    expect(() => backup('--keep=1', arg), arg).toThrow(RangeError);
  }
});

test('refuses any other argument', () => {
  for (const arg of ['--force', '--dry', 'dry-run', '++dry-run', '--jobs?=2', '--toString']) {
    expect(() => backup('--keep=1', arg), arg).toThrow(RangeError);
  }
});

test('has the names in its type, without question marks', () => {
  expectTypeOf<keyof ReturnType<typeof backup>>().toEqualTypeOf<'dry-run' | 'keep' | 'level' | 'jobs'>();
});

test('types each value by its kind', () => {
  const options = backup('--keep=1');
  expectTypeOf(options['dry-run']).toEqualTypeOf<boolean>();
  expectTypeOf(options.keep).toEqualTypeOf<number>();
  expectTypeOf(options.level).toEqualTypeOf<'fast' | 'best' | undefined>();
});

test('makes the properties marked with ? optional', () => {
  const least: ReturnType<typeof backup> = { 'dry-run': false, keep: 1 };
});

test('refuses a count that only Number would read', () => {
  for (const arg of ['--keep=1e3', '--keep=0x10', '--keep= 1', '--keep=+1']) {
    expect(() => backup(arg), arg).toThrow(RangeError);
  }
});

test('accepts a word that has an equals sign in it', () => {
  expect(parseOptions({ test: ['<', '<='] }, ['--test=<=']).test).toBe('<=');
});
