export interface Maps {
  locate(address: string): Promise<[number, number] | undefined>;
  pharmacyNear(place: [number, number]): Promise<string>;
}

export function directions(maps: Maps, address: string): string {
  const place = maps.locate(address);
  if (place === undefined) return 'Unknown address';
  return `Go to ${maps.pharmacyNear(place)}`;
}
