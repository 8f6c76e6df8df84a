// A single trip has no `back` in its type.
export function book(
  trip:
    | { kind: 'single'; out: Date }
    | { kind: 'return'; out: Date; back: Date },
): { readonly price: number; readonly seats: readonly string[] } {
  return { price: trip.kind === 'single' ? 20 : 35, seats: ['4C'] };
}
