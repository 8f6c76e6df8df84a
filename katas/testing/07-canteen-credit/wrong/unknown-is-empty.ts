// An unknown sender gets the wrong class of error.
export class UnknownCard extends Error {
  constructor(readonly card: string) {
    super(`There is no card for ${card}`);
  }
}

export class LowCredit extends Error {
  constructor(readonly missing: number) {
    super(`${missing} more is needed`);
  }
}

export function transfer(
  cards: Map<string, number>,
  from: string,
  to: string,
  amount: number,
): void {
  if (!(amount > 0)) throw new RangeError('The amount must be above 0');
  const [source, target] = [cards.get(from), cards.get(to)];
  if (source === undefined) throw new LowCredit(amount);
  if (target === undefined) throw new UnknownCard(to);
  if (source < amount) throw new LowCredit(amount - source);
  cards.set(from, source - amount);
  cards.set(to, target + amount);
}
