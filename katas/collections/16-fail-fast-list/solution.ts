import { ConcurrentModificationError } from './errors.js';

export class Playlist<T> implements Iterable<T> {
  readonly #tracks: T[] = [];
  #changes = 0; // @equivalent only differences in the count matter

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
    if (index !== -1) this.#tracks[index] = track; // @equivalent index -1 is never read
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#walk(this.#changes);
  }

  *#walk(expected: number): Iterator<T> {
    for (let index = 0; ; index++) {
      if (this.#changes !== expected) {
        throw new ConcurrentModificationError('The playlist changed');
      }
      if (index >= this.#tracks.length) return;
      yield this.#tracks[index];
    }
  }
}
