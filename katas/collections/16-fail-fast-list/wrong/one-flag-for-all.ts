// One flag for the whole list is cleared by each new iterator, so an older
// iterator misses the change. Count the changes.
import { ConcurrentModificationError } from './errors.js';

export class Playlist<T> implements Iterable<T> {
  readonly #tracks: T[] = [];
  #changed = false;

  add(track: T): void {
    this.#tracks.push(track);
    this.#changed = true;
  }

  remove(track: T): boolean {
    const index = this.#tracks.indexOf(track);
    if (index === -1) return false;
    this.#tracks.splice(index, 1);
    this.#changed = true;
    return true;
  }

  replace(old: T, track: T): void {
    const index = this.#tracks.indexOf(old);
    if (index !== -1) this.#tracks[index] = track;
  }

  [Symbol.iterator](): Iterator<T> {
    this.#changed = false;
    return this.#walk();
  }

  *#walk(): Iterator<T> {
    for (let index = 0; ; index++) {
      if (this.#changed) {
        throw new ConcurrentModificationError('The playlist changed');
      }
      if (index >= this.#tracks.length) return;
      yield this.#tracks[index];
    }
  }
}
