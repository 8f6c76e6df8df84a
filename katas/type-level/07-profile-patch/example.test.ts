import { expect, test } from 'vitest';
import { applyPatch } from './solution.js';

interface Profile {
  handle: string;
  bio?: string;
}
const profile: Profile = { handle: 'owl', bio: 'Up late' };

test('changes one field and removes another', () => {
  const patched = applyPatch(profile, { handle: 'lark', bio: null });
  expect(patched).toStrictEqual({ handle: 'lark' });
});

test('cannot remove a required field', () => {
  // @ts-expect-error
  applyPatch(profile, { handle: null });
});
