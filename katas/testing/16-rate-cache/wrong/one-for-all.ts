// One currency gets the rate of another.
export function cached(
  load: (currency: string) => Promise<number>,
  maxAge: number,
): (currency: string) => Promise<number> {
  const entries = new Map<string, { rate: Promise<number>; until: number }>();
  return (currency) => {
    const known = [...entries.values()].at(-1);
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
    const entry = { rate, until: Infinity };
    entries.set(currency, entry);
    return rate;
  };
}
