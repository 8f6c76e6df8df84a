import { beforeEach, expect, expectTypeOf, test } from 'vitest';
import { get, reset, type Settings, set } from './editor.js';
import { install } from './solution.js';

beforeEach(reset);
test('adds exactly two settings', () => {
  expectTypeOf<Settings>().toEqualTypeOf<{
    fontSize: number;
    language: 'en' | 'fr';
    ignored: string[];
  }>();
});

test('keeps a language that is set', () => {
  set('language', 'fr');
  install();
  expect([get('language'), get('ignored')]).toEqual(['fr', []]);
});

test('keeps ignored words that are set', () => {
  set('ignored', ['kata']);
  install();
  expect([get('language'), get('ignored')]).toEqual(['en', ['kata']]);
});

test('makes a new array each time', () => {
  install();
  get('ignored')?.push('kata');
  reset();
  install();
  expect(get('ignored')).toEqual([]);
});
