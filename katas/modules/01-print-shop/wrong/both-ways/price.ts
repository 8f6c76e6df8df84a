// `export function` makes a named export, even if it is the default as well.
export const CENTS_PER_SHEET = 7;

export default price;

export function price(sheets: number): number {
  return sheets * CENTS_PER_SHEET;
}
