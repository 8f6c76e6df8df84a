// Returning the constraint throws away all but the price. Return `T`, which is
// the caller's own type.
type Priced = { price: number };

export function cheapest<T extends Priced>(
  offers: readonly T[],
): Priced | undefined {
  if (offers.length === 0) return undefined;
  return offers.reduce((best, offer) =>
    offer.price < best.price ? offer : best,
  );
}
