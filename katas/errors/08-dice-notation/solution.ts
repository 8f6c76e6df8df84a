export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export type Dice = { count: number; sides: number };
export type Mistake = 'format' | 'count' | 'sides';

export function parseDice(text: string): Result<Dice, Mistake> {
  const match = /^(\d+)d(\d+)$/.exec(text);
  if (match === null) return { ok: false, error: 'format' };
  const count = Number(match[1]);
  const sides = Number(match[2]);
  if (count === 0) return { ok: false, error: 'count' };
  if (sides < 2) return { ok: false, error: 'sides' };
  return { ok: true, value: { count, sides } };
}
