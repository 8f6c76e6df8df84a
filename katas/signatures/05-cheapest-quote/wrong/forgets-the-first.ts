// Once `first` has a parameter of its own, it is no longer in the rest array.
export interface Quote {
  price: number;
}

export function cheapest<T extends Quote>(first: T, ...others: T[]): T {
  return others.reduce(
    (best, quote) => (quote.price < best.price ? quote : best),
  );
}
