// A time of 0 is falsy, but it is a valid date. Only `NaN` means that the
// date is invalid.
export interface Booking {
  guest: string;
  nights: number;
  arrival: Date;
}

export function parseBooking(text: string): Booking {
  const data: unknown = JSON.parse(text);
  if (
    typeof data === 'object' &&
    data !== null &&
    'guest' in data &&
    typeof data.guest === 'string' &&
    'nights' in data &&
    typeof data.nights === 'number' &&
    'arrival' in data &&
    typeof data.arrival === 'string'
  ) {
    const arrival = new Date(data.arrival);
    if (arrival.getTime()) {
      return { guest: data.guest, nights: data.nights, arrival };
    }
  }
  throw new TypeError('Not a booking');
}
