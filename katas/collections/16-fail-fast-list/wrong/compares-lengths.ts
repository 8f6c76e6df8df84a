// One removal and one addition leave the length as it was. Count the changes
// instead.
import { ConcurrentModificationError } from './errors.js';

export class Playlist<T> implements Iterable<T> {
  readonly #tracks: T[] = [];

  add(track: T): void {
    this.#tracks.push(track);
  }

  remove(track: T): boolean {
    const index = this.#tracks.indexOf(track);
    if (index === -1) return false;
    this.#tracks.splice(index, 1);
    return true;
  }

  replace(old: T, track: T): void {
    const index = this.#tracks.indexOf(old);
    if (index !== -1) this.#tracks[index] = track;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#walk(this.#tracks.length);
  }

  *#walk(expected: number): Iterator<T> {
    for (let index = 0; ; index++) {
      if (this.#tracks.length !== expected) {
        throw new ConcurrentModificationError('The playlist changed');
      }
      if (index >= this.#tracks.length) return;
      yield this.#tracks[index];
    }
  }
}
