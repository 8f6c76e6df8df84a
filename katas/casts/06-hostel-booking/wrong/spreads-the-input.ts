// Spreading the parsed object brings along every field that it has, not just
// the ones that its type names.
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
    if (!Number.isNaN(arrival.getTime())) {
      return { ...data, guest: data.guest, nights: data.nights, arrival };
    }
  }
  throw new TypeError('Not a booking');
}
