// A single trip can have too much.
export function book(
  trip:
    | { kind: 'single'; out: Date; back?: Date }
    | { kind: 'return'; out: Date; back: Date },
): { readonly price: number; readonly seats: readonly string[] } {
  return { price: trip.kind === 'single' ? 20 : 35, seats: ['4C'] };
}
