import { expect, expectTypeOf, test } from 'vitest';
import { ConcurrentModificationError } from './errors.js';
import { Playlist } from './solution.js';

function playlistOf(...tracks: string[]): Playlist<string> {
  const list = new Playlist<string>();
  for (const track of tracks) list.add(track);
  return list;
}

function started(list: Playlist<string>): Iterator<string> {
  const iterator = list[Symbol.iterator]();
  iterator.next();
  return iterator;
}

test('throws from every unfinished iterator after an add', () => {
  const list = playlistOf('a', 'b');
  const iterators = [started(list), started(list)];
  list.add('c');
  for (const iterator of iterators) {
    expect(() => iterator.next()).toThrow(ConcurrentModificationError);
  }
});

test('throws when the length is the same again', () => {
  const list = playlistOf('a', 'b', 'c');
  const iterator = started(list);
  list.remove('b');
  list.add('d');
  expect(() => iterator.next()).toThrow(ConcurrentModificationError);
});

test('throws when there are no more tracks to give', () => {
  const list = playlistOf('a', 'b');
  const iterator = started(list);
  list.remove('a');
  expect(() => iterator.next()).toThrow(ConcurrentModificationError);
});

test('throws from an iterator that had not yet started', () => {
  const list = playlistOf('a');
  const iterator = list[Symbol.iterator]();
  list.add('b');
  expect(() => iterator.next()).toThrow(ConcurrentModificationError);
});

test('stays done once it has reported done', () => {
  const list = playlistOf('a');
  const iterator = started(list);
  expect(iterator.next().done).toBe(true);
  list.add('b');
  expect(iterator.next().done).toBe(true);
});

test('continues after a replace, and sees the new track', () => {
  const list = playlistOf('a', 'b');
  const iterator = started(list);
  list.replace('b', 'x');
  expect(iterator.next().value).toBe('x');
});

test('continues after a remove that finds nothing', () => {
  const list = playlistOf('a', 'b');
  const iterator = started(list);
  expect(list.remove('z')).toBe(false);
  expect(iterator.next().value).toBe('b');
});

test('gives the changed list to a new iterator', () => {
  const list = playlistOf('a', 'b', 'c');
  started(list);
  expect(list.remove('b')).toBe(true);
  list.replace('a', 'x');
  list.replace('z', 'y');
  expect([...list]).toEqual(['x', 'c']);
});

test('still reports a removal as a boolean', () => {
  const list = playlistOf('a');
  expectTypeOf(list.remove('a')).toEqualTypeOf<boolean>();
});

test('throws when the same track is removed and added again', () => {
  const list = playlistOf('a', 'b');
  const iterator = started(list);
  list.remove('b');
  list.add('b');
  expect(() => iterator.next()).toThrow(ConcurrentModificationError);
});

test('still throws from an old iterator after a new one is made', () => {
  const list = playlistOf('a', 'b');
  const old = started(list);
  list.add('c');
  started(list);
  expect(() => old.next()).toThrow(ConcurrentModificationError);
});

test('still gives every track, even an empty or an undefined one', () => {
  const list = new Playlist<string | undefined>();
  for (const track of ['', undefined, 'c']) list.add(track);
  expect([...list]).toStrictEqual(['', undefined, 'c']);
});
