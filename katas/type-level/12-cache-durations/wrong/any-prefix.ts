// `${string}` accepts any text before the unit, so `'items'` counts as
// seconds.
const MILLIS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

type Unit = keyof typeof MILLIS;

export type Duration = `${string}${Unit}`;

export function toMillis(duration: Duration): number {
  const unit = duration.endsWith('ms') ? 'ms' : duration.slice(-1);
  const amount = Number(duration.slice(0, -unit.length));
  if (amount < 0) throw new RangeError(`${duration} is negative`);
  return amount * MILLIS[unit as Unit];
}
