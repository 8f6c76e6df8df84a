export type Result<T, E> = { ok: boolean; value?: T; error?: E };

export type Dice = { count: number; sides: number };
export type Mistake = 'format' | 'count' | 'sides';

export function parseDice(text: string): Result<Dice, Mistake> {
  const match = /^(\d+)d(\d+)$/.exec(text);
  if (match === null) throw new Error('format');
  const count = Number(match[1]);
  const sides = Number(match[2]);
  return { ok: true, value: { count, sides } };
}
