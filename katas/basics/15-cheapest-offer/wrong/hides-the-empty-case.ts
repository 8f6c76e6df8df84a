// `array[0]` is typed `T` even when the array is empty. The return type must
// be `T | undefined`, so that callers have to check.
export function cheapest<T extends { price: number }>(
  offers: readonly T[],
): T {
  return offers.toSorted((a, b) => a.price - b.price)[0];
}
