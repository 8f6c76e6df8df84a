// A second disposal frees a seat that someone else may hold by now.
export class Hold implements Disposable {
  #mustReturn = true;

  constructor(
    private free: Set<string>,
    private seat: string,
  ) {
    if (!free.delete(seat)) throw new RangeError(`${seat} is not free`);
  }

  keep(): void {
    this.#mustReturn = false;
  }

  [Symbol.dispose](): void {
    if (this.#mustReturn) this.free.add(this.seat);
  }
}

export function bookPair(
  free: Set<string>,
  left: string,
  right: string,
  pay: () => boolean,
): boolean {
  using first = new Hold(free, left);
  using second = new Hold(free, right);
  if (!pay()) return false;
  first.keep();
  second.keep();
  return true;
}
