export interface Cache<T> extends Iterable<T> {
  /** The number of entries at the moment of asking. */
  readonly size: number;
}
