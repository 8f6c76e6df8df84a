export function deal<T>(cards: readonly T[], players: number): T[][] {
  const hands = new Array<T[]>(players).fill([]);
  for (const [turn, card] of cards.entries()) {
    hands[turn % players].push(card);
  }
  return hands;
}
