import * as fc from 'fast-check';
import { expect, expectTypeOf, test } from 'vitest';
import { allows, type Policy } from './solution.js';

type Role = 'pilot' | 'crew' | 'guest';
const pilot: ReadonlySet<Role> = new Set<Role>(['pilot', 'crew']);

test('checks a single role', () => {
  expect(allows(pilot, 'crew')).toBe(true);
  expect(allows(pilot, 'guest')).toBe(false);
  expectTypeOf(allows(pilot, 'guest')).toEqualTypeOf<boolean>();
});

test('needs every part of all and one part of some', () => {
  expect(allows(pilot, { all: ['crew', 'pilot'] })).toBe(true);
  expect(allows(pilot, { all: ['crew', 'guest'] })).toBe(false);
  expect(allows(pilot, { some: ['guest', 'crew'] })).toBe(true);
  expect(allows(pilot, { some: ['guest'] })).toBe(false);
});

test('meets an empty all but not an empty some', () => {
  expect(allows(pilot, { all: [] })).toBe(true);
  expect(allows(pilot, { some: [] })).toBe(false);
});

test('nests every form to any depth', () => {
  let policy: Policy<Role> = 'pilot';
  for (let depth = 0; depth < 7; depth++) policy = { not: { some: [{ all: [policy] }] } };
  expect(allows(pilot, policy)).toBe(false);
  expect(allows(pilot, { not: policy })).toBe(true);
});

test('accepts readonly lists', () => {
  const policy = { all: ['crew', { some: ['pilot', 'guest'] }] } as const;
  expect(allows(pilot, policy)).toBe(true);
});

test('checks roles at every level', () => {
  // @ts-expect-error
  const policy: Policy<Role> = { all: [{ some: [{ not: { not: 'pirate' } }] }] };
});

test('lets the roles alone decide which names exist', () => {
  // @ts-expect-error
  allows(pilot, { not: 'pirate' });
  const wider: Policy<Role | 'pirate'>[] = ['pirate'];
  // @ts-expect-error
  allows(pilot, wider[0]);
});

test('treats a role called all, some or not like any other', () => {
  const roles = new Set<string>(['not', '']);
  expect(allows(roles, { all: ['not', '', { not: 'all' }, { not: 'some' }] })).toBe(true);
});

test('looks at every policy in a list of any length', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom<Role>('crew', 'guest')), (roles) => {
      expect(allows(pilot, { all: roles })).toBe(!roles.includes('guest'));
      expect(allows(pilot, { some: roles })).toBe(roles.includes('crew'));
    }),
  );
});
