// A rate that was slow to arrive is not kept long enough.
export function cached(
  load: (currency: string) => Promise<number>,
  maxAge: number,
): (currency: string) => Promise<number> {
  const entries = new Map<string, { rate: Promise<number>; until: number }>();
  return (currency) => {
    const known = entries.get(currency);
    if (known && Date.now() < known.until) return known.rate;
    const asked = Date.now();
    const rate = load(currency).then(
      (value) => {
        entry.until = asked + maxAge;
        return value;
      },
      (error: unknown) => {
        entries.delete(currency);
        throw error;
      },
    );
    const entry = { rate, until: Infinity };
    entries.set(currency, entry);
    return rate;
  };
}
