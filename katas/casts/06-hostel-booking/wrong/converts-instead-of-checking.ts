// `String` and `Number` satisfy the compiler by converting, not by checking:
// `null` nights become 0 instead of being refused.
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
    'nights' in data &&
    'arrival' in data &&
    typeof data.arrival === 'string'
  ) {
    const arrival = new Date(data.arrival);
    if (!Number.isNaN(arrival.getTime())) {
      return { guest: String(data.guest), nights: Number(data.nights), arrival };
    }
  }
  throw new TypeError('Not a booking');
}
