// `out` need not be a `Date`.
export function book(
  trip:
    | { kind: 'single'; out: unknown }
    | { kind: 'return'; out: unknown; back: Date },
): { readonly price: number; readonly seats: readonly string[] } {
  return { price: trip.kind === 'single' ? 20 : 35, seats: ['4C'] };
}
