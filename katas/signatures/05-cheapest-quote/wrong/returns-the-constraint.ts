// Returning `Quote` forgets the caller's other fields. A type parameter
// carries them from the arguments to the result.
export interface Quote {
  price: number;
}

export function cheapest(first: Quote, ...others: Quote[]): Quote {
  return others.reduce(
    (best, quote) => (quote.price < best.price ? quote : best),
    first,
  );
}
