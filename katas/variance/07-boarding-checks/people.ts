export interface Passenger {
  seat: string;
  bags: number;
}

/** A passenger who is leaving the country. */
export interface Traveller extends Passenger {
  passport: { expired: boolean };
}
