// It builds its types from parts, and a booking has one more property.
interface Outward {
  out: Date;
}
type Trip = Outward & ({ kind: 'single' } | { kind: 'return'; back: Date });
type Booking = Readonly<{
  price: number;
  seats: ReadonlyArray<string>;
  leaves: Date;
}>;

export function book(trip: Trip): Booking {
  return { price: 20, seats: ['4C'], leaves: trip.out };
}
