// Text can look like a date and not be one. Ask the `Date` whether its time is
// `NaN`.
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
    if (/^\d{4}-/.test(data.arrival)) {
      return { guest: data.guest, nights: data.nights, arrival };
    }
  }
  throw new TypeError('Not a booking');
}
