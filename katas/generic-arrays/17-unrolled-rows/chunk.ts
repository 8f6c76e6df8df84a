/** One node of an unrolled linked list. */
export interface Chunk<T> {
  /** The items come first. After them are holes or old items. */
  readonly slots: readonly T[];
  /** How many of the slots hold items. */
  readonly used: number;
  readonly next: Chunk<T> | null;
}
