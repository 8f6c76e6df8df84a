// The tax needs only the hotel, but here it waits for the flight too.
export interface Agency {
  flight(city: string): Promise<number>;
  hotel(city: string): Promise<number>;
  tax(hotelPrice: number): Promise<number>;
}

export async function holidayPrice(
  agency: Agency,
  city: string,
): Promise<number> {
  const [flight, hotel] = await Promise.all([
    agency.flight(city),
    agency.hotel(city),
  ]);
  return flight + hotel + (await agency.tax(hotel));
}
