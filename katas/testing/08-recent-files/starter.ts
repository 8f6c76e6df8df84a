import { beforeEach, describe, expect, test } from 'vitest';
import { RecentFiles } from './subject.js';

test('lists the newest first', () => {
  const recent = new RecentFiles(3);
  recent.open('a');
  recent.open('b');
  expect(recent.list()).toEqual(['b', 'a']);
});
