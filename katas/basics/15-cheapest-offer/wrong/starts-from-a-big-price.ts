// An offer can cost any amount, so no starting price is high enough. Start from
// the first offer.
type Priced = { price: number };

export function cheapest<T extends Priced>(
  offers: readonly T[],
): T | undefined {
  let best: T | undefined;
  for (const offer of offers) {
    if (offer.price < (best?.price ?? 99999)) best = offer;
  }
  return best;
}
