export interface Report {
  reached: string[];
  failed: { guest: string; reason: unknown }[];
}

export async function invite(
  guests: readonly string[],
  send: (guest: string) => Promise<void>,
): Promise<Report> {
  await Promise.all(guests.map((guest) => send(guest)));
  return { reached: [...guests], failed: [] };
}
