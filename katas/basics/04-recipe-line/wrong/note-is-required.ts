// `note: string | undefined` still makes every caller write a note. Only
// `note?: string` lets it be left out.
export type Ingredient = {
  name: string;
  grams: number;
  note: string | undefined;
};

export function recipeLine(item: Ingredient): string {
  const line = `${item.grams} g ${item.name}`;
  return item.note === undefined ? line : `${line} (${item.note})`;
}
