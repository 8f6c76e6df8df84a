export interface Report {
  reached: string[];
  failed: { guest: string; reason: unknown }[];
}

export async function invite(
  guests: readonly string[],
  send: (guest: string) => Promise<void>,
): Promise<Report> {
  const results = await Promise.allSettled(
    guests.map(async (guest) => send(guest)),
  );
  const report: Report = { reached: [], failed: [] };
  results.forEach((result, index) => {
    const guest = guests[index];
    if (result.status === 'fulfilled') report.reached.push(guest);
    else report.failed.push({ guest, reason: result.reason });
  });
  return report;
}
