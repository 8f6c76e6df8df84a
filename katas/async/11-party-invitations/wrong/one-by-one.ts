// An `await` in the loop makes each guest wait for the one before.
export interface Report {
  reached: string[];
  failed: { guest: string; reason: unknown }[];
}

export async function invite(
  guests: readonly string[],
  send: (guest: string) => Promise<void>,
): Promise<Report> {
  const report: Report = { reached: [], failed: [] };
  for (const guest of guests) {
    try {
      await send(guest);
      report.reached.push(guest);
    } catch (reason) {
      report.failed.push({ guest, reason });
    }
  }
  return report;
}
