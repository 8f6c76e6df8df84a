// A single trip has `back?: never`, so the compiler's error is another one.
export function book(
  trip:
    | { kind: 'single'; out: Date; back?: never }
    | { kind: 'return'; out: Date; back: Date },
): { readonly price: number; readonly seats: readonly string[] } {
  return { price: trip.kind === 'single' ? 20 : 35, seats: ['4C'] };
}
