// A default export does not bring the other names of its file with it.
const CENTS_PER_SHEET = 7;

export default function price(sheets: number): number {
  return sheets * CENTS_PER_SHEET;
}
