export interface Agency {
  flight(city: string): Promise<number>;
  hotel(city: string): Promise<number>;
  tax(hotelPrice: number): Promise<number>;
}

export async function holidayPrice(
  agency: Agency,
  city: string,
): Promise<number> {
  async function hotelWithTax(): Promise<number> {
    const hotel = await agency.hotel(city);
    return hotel + (await agency.tax(hotel));
  }
  const [flight, stay] = await Promise.all([
    agency.flight(city),
    hotelWithTax(),
  ]);
  return flight + stay;
}
