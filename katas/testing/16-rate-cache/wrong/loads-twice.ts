// A `get` does not wait for a load that is under way.
export function cached(
  load: (currency: string) => Promise<number>,
  maxAge: number,
): (currency: string) => Promise<number> {
  const entries = new Map<string, { rate: Promise<number>; until: number }>();
  return (currency) => {
    const known = entries.get(currency);
    if (known && Date.now() < known.until) return known.rate;
    const rate = load(currency).then(
      (value) => {
        entry.until = Date.now() + maxAge;
        return value;
      },
      (error: unknown) => {
        entries.delete(currency);
        throw error;
      },
    );
    const entry = { rate, until: -Infinity };
    entries.set(currency, entry);
    return rate;
  };
}
