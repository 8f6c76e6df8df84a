export const CENTS_PER_SHEET = 7;

export default function price(sheets: number): number {
  return sheets * CENTS_PER_SHEET;
}
