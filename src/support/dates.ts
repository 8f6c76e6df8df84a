export const DAY_MS = 86_400_000;

/** YYYY-MM-DD in this machine's time zone. */
export function localDate(time: Date): string {
  return localTime(time).slice(0, 10);
}

/** YYYY-MM-DD hh:mm in this machine's time zone. */
export function localTime(time: Date): string {
  return new Date(time.getTime() - time.getTimezoneOffset() * 60_000).toISOString().slice(0, 16).replace('T', ' ');
}
