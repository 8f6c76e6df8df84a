type Priced = { price: number };

export function cheapest<T extends Priced>(
  offers: readonly T[],
): T | undefined {
  if (offers.length === 0) return undefined;
  return offers.reduce((best, offer) =>
    offer.price < best.price ? offer : best,
  );
}
