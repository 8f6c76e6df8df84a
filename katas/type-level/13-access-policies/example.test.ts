import { expect, test } from 'vitest';
import { allows, type Policy } from './solution.js';

type Role = 'staff' | 'student' | 'suspended';

test('follows a nested policy', () => {
  const library: Policy<Role> = {
    all: [{ some: ['staff', 'student'] }, { not: 'suspended' }],
  };
  expect(allows(new Set<Role>(['student']), library)).toBe(true);
  expect(allows(new Set<Role>(['staff', 'suspended']), library)).toBe(false);
});
