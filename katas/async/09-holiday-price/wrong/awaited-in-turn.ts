// While you await one promise, nothing handles a failure of the other.
export interface Agency {
  flight(city: string): Promise<number>;
  hotel(city: string): Promise<number>;
  tax(hotelPrice: number): Promise<number>;
}

export async function holidayPrice(
  agency: Agency,
  city: string,
): Promise<number> {
  const flight = agency.flight(city);
  const hotel = await agency.hotel(city);
  const tax = await agency.tax(hotel);
  return (await flight) + hotel + tax;
}
