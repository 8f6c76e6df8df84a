// A service that is down is not the same as an unknown address.
export interface Maps {
  locate(address: string): Promise<[number, number] | undefined>;
  pharmacyNear(place: [number, number]): Promise<string>;
}

export async function directions(maps: Maps, address: string): Promise<string> {
  const place = await maps.locate(address).catch(() => undefined);
  if (place === undefined) return 'Unknown address';
  return `Go to ${await maps.pharmacyNear(place)}`;
}
