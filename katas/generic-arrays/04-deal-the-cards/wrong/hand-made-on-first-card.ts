// A hand that is created when its first card arrives never exists for
// a player who gets no card.
export function deal<T>(cards: readonly T[], players: number): T[][] {
  if (!Number.isInteger(players) || players < 1) {
    throw new RangeError(`Cannot deal to ${players} players`);
  }
  const hands = new Array<T[]>(players);
  for (const [turn, card] of cards.entries()) {
    (hands[turn % players] ??= []).push(card);
  }
  return hands;
}
