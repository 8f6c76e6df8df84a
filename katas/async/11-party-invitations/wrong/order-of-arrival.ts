// Pushing when an answer comes gives the order of the answers.
export interface Report {
  reached: string[];
  failed: { guest: string; reason: unknown }[];
}

export async function invite(
  guests: readonly string[],
  send: (guest: string) => Promise<void>,
): Promise<Report> {
  const report: Report = { reached: [], failed: [] };
  await Promise.all(
    guests.map(async (guest) => {
      try {
        await send(guest);
        report.reached.push(guest);
      } catch (reason) {
        report.failed.push({ guest, reason });
      }
    }),
  );
  return report;
}
