export interface Quote {
  price: number;
}

export function cheapest<T extends Quote>(first: T, ...others: T[]): T {
  return others.reduce(
    (best, quote) => (quote.price < best.price ? quote : best),
    first,
  );
}
