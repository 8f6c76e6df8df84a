// A generator body first runs at the first `next()`, so a change made before
// that goes unnoticed.
import { ConcurrentModificationError } from './errors.js';

export class Playlist<T> implements Iterable<T> {
  readonly #tracks: T[] = [];
  #changes = 0;

  add(track: T): void {
    this.#tracks.push(track);
    this.#changes++;
  }

  remove(track: T): boolean {
    const index = this.#tracks.indexOf(track);
    if (index === -1) return false;
    this.#tracks.splice(index, 1);
    this.#changes++;
    return true;
  }

  replace(old: T, track: T): void {
    const index = this.#tracks.indexOf(old);
    if (index !== -1) this.#tracks[index] = track;
  }

  *[Symbol.iterator](): Iterator<T> {
    const expected = this.#changes;
    for (let index = 0; ; index++) {
      if (this.#changes !== expected) {
        throw new ConcurrentModificationError('The playlist changed');
      }
      if (index >= this.#tracks.length) return;
      yield this.#tracks[index];
    }
  }
}
