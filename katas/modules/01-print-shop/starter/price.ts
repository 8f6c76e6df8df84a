const CENTS_PER_SHEET = 7;

export function price(sheets: number): number {
  return sheets * CENTS_PER_SHEET;
}
