import { beforeEach, describe, expect, test } from 'vitest';
import { RecentFiles } from './subject.js';

test('lists the newest first', () => {
  const recent = new RecentFiles(3);
  recent.open('a');
  recent.open('b');
  expect(recent.list()).toEqual(['b', 'a']);
});

describe('a full list', () => {
  let recent: RecentFiles;
  beforeEach(() => {
    recent = new RecentFiles(3);
    for (const name of ['a', 'b', 'c']) recent.open(name);
  });

  test('drops the oldest name for good', () => {
    recent.open('d');
    expect(recent.list()).toEqual(['d', 'c', 'b']);
    recent.forget('c');
    expect(recent.list()).toEqual(['d', 'b']);
  });

  test.each([
    ['a', ['a', 'c', 'b']],
    ['b', ['b', 'c', 'a']],
    ['c', ['c', 'b', 'a']],
  ])('moves %s to the front when it is opened again', (name, names) => {
    recent.open(name);
    expect(recent.list()).toEqual(names);
  });

  test('forgets just the one name', () => {
    recent.forget('c');
    expect(recent.list()).toEqual(['b', 'a']);
  });

  test('ignores a name that is not listed', () => {
    recent.forget('z');
    expect(recent.list()).toEqual(['c', 'b', 'a']);
  });
});
