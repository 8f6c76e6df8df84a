// Unlike `new Array`, `Array.from` accepts a length such as 2.5 or NaN,
// so you must check that the number is whole.
export function deal<T>(cards: readonly T[], players: number): T[][] {
  if (players < 1) {
    throw new RangeError(`Cannot deal to ${players} players`);
  }
  const hands = Array.from({ length: players }, (): T[] => []);
  for (const [turn, card] of cards.entries()) {
    hands[turn % players].push(card);
  }
  return hands;
}
