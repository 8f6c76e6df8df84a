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

  *[Symbol.iterator](): Iterator<T> {
    for (let index = 0; index < this.#tracks.length; index++) {
      yield this.#tracks[index];
    }
  }
}
