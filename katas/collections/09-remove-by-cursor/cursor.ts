export interface Cursor<T> extends Iterator<T, undefined> {
  /** Removes the item that `next` last gave. */
  remove?(): void;
}

export class UnsupportedOperationError extends Error {
  override readonly name = 'UnsupportedOperationError';
}
