// The array of seats is protected, but the property is not.
export function book(
  trip:
    | { kind: 'single'; out: Date }
    | { kind: 'return'; out: Date; back: Date },
): { readonly price: number; seats: readonly string[] } {
  return { price: trip.kind === 'single' ? 20 : 35, seats: ['4C'] };
}
