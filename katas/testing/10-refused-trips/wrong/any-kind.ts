// A kind that does not exist is accepted, with or without `back`.
export function book<K extends string>(
  trip: { kind: K } & (
    | { kind: 'single'; out: Date }
    | { kind: 'return'; out: Date; back: Date }
    | { kind: Exclude<K, 'single' | 'return'>; out: Date; back?: Date }),
): { readonly price: number; readonly seats: readonly string[] } {
  return { price: trip.kind === 'single' ? 20 : 35, seats: ['4C'] };
}
