export interface Agency {
  flight(city: string): Promise<number>;
  hotel(city: string): Promise<number>;
  tax(hotelPrice: number): Promise<number>;
}

export async function holidayPrice(
  agency: Agency,
  city: string,
): Promise<number> {
  const flight = await agency.flight(city);
  const hotel = await agency.hotel(city);
  return flight + hotel + (await agency.tax(hotel));
}
