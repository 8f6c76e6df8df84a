// The property `seats` is protected, but the array is not.
export function book(
  trip:
    | { kind: 'single'; out: Date }
    | { kind: 'return'; out: Date; back: Date },
): { readonly price: number; readonly seats: string[] } {
  return { price: trip.kind === 'single' ? 20 : 35, seats: ['4C'] };
}
