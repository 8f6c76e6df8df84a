type Priced = { price: number };

export function cheapest(offers: readonly Priced[]): Priced {
  return offers.reduce((best, offer) =>
    offer.price < best.price ? offer : best,
  );
}
