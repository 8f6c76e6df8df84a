export class Hold implements Disposable {
  constructor(free: Set<string>, seat: string) {
    free.delete(seat);
  }

  keep(): void {}

  [Symbol.dispose](): void {}
}

export function bookPair(
  free: Set<string>,
  left: string,
  right: string,
  pay: () => boolean,
): boolean {
  return pay();
}
