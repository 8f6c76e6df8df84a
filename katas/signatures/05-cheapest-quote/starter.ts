export interface Quote {
  price: number;
}

export function cheapest(...quotes: Quote[]): Quote {
  return quotes.reduce((best, quote) =>
    quote.price < best.price ? quote : best,
  );
}
