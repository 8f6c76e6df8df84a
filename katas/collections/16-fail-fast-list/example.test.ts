import { expect, test } from 'vitest';
import { ConcurrentModificationError } from './errors.js';
import { Playlist } from './solution.js';

function playlistOf(...tracks: string[]): Playlist<string> {
  const list = new Playlist<string>();
  for (const track of tracks) list.add(track);
  return list;
}

test('iterates when nothing changes', () => {
  expect([...playlistOf('a', 'b')]).toEqual(['a', 'b']);
});

test('throws when a track is removed during a loop', () => {
  const list = playlistOf('a', 'b', 'c', 'd');
  expect(() => {
    for (const track of list) list.remove(track);
  }).toThrow(ConcurrentModificationError);
});
