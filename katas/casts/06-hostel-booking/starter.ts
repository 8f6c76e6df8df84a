export interface Booking {
  guest: string;
  nights: number;
  arrival: Date;
}

export function parseBooking(text: string): Booking {
  return JSON.parse(text);
}
