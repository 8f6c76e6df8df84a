type Sides = 1 | 2;

export function sheetsFor(pages: number, sides: Sides): number {
  return Math.ceil(pages / sides);
}
