// Copying a hand when it gets a card separates those hands only. The
// ones that get no card are still the single array given to `fill`.
export function deal<T>(cards: readonly T[], players: number): T[][] {
  if (!Number.isInteger(players) || players < 1) {
    throw new RangeError(`Cannot deal to ${players} players`);
  }
  const hands = new Array<T[]>(players).fill([]);
  for (const [turn, card] of cards.entries()) {
    hands[turn % players] = [...hands[turn % players], card];
  }
  return hands;
}
