// `${number}` accepts all that `Number` can read, hexadecimal included.
// `parseFloat` and `parseInt` each understand only some of it.
const MILLIS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };

type Unit = keyof typeof MILLIS;

export type Duration = `${number}${Unit}`;

export function toMillis(duration: Duration): number {
  const unit = duration.endsWith('ms') ? 'ms' : duration.slice(-1);
  const amount = parseFloat(duration);
  if (amount < 0) throw new RangeError(`${duration} is negative`);
  return amount * MILLIS[unit as Unit];
}
