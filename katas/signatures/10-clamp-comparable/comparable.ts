export interface Comparable<T> {
  /** Negative if this is below `other`, positive if above, else 0. */
  compareTo(other: T): number;
}
