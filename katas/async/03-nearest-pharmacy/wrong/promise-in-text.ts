// A template string accepts a promise, and shows it as [object Promise].
export interface Maps {
  locate(address: string): Promise<[number, number] | undefined>;
  pharmacyNear(place: [number, number]): Promise<string>;
}

export async function directions(maps: Maps, address: string): Promise<string> {
  const place = await maps.locate(address);
  if (place === undefined) return 'Unknown address';
  return `Go to ${maps.pharmacyNear(place)}`;
}
