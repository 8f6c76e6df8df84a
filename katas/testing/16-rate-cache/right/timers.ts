// It forgets a rate by a timer, and each caller gets a promise of their own.
export function cached(
  load: (currency: string) => Promise<number>,
  maxAge: number,
): (currency: string) => Promise<number> {
  const rates = new Map<string, Promise<number>>();
  async function refresh(currency: string): Promise<number> {
    try {
      const rate = await load(currency);
      setTimeout(() => rates.delete(currency), maxAge);
      return rate;
    } catch (error) {
      rates.delete(currency);
      throw error;
    }
  }
  return async (currency) => {
    const rate = rates.get(currency) ?? refresh(currency);
    rates.set(currency, rate);
    return await rate;
  };
}
