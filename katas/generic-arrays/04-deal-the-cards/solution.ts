export function deal<T>(cards: readonly T[], players: number): T[][] {
  if (!Number.isInteger(players) || players < 1) {
    throw new RangeError(`Cannot deal to ${players} players`);
  }
  const hands = Array.from({ length: players }, (): T[] => []);
  for (const [turn, card] of cards.entries()) {
    hands[turn % players].push(card);
  }
  return hands;
}
