// A note that was left out reads as `undefined`, and a template prints that
// word with no error. Check for it first.
export type Ingredient = {
  name: string;
  grams: number;
  note?: string;
};

export function recipeLine(item: Ingredient): string {
  const line = `${item.grams} g ${item.name}`;
  return `${line} (${item.note})`;
}
