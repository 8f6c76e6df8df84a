// A check in the body still lets the empty call compile. Only the parameter
// list can demand a first quote.
export interface Quote {
  price: number;
}

export function cheapest<T extends Quote>(...quotes: T[]): T {
  if (quotes.length === 0) throw new RangeError('No quotes');
  return quotes.reduce((best, quote) => (quote.price < best.price ? quote : best));
}
