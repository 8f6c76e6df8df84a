const MILLIS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

export type Duration = string;

export function toMillis(duration: Duration): number {
  return parseInt(duration) * MILLIS.s;
}
