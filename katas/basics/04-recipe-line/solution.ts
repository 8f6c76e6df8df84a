export type Ingredient = {
  name: string;
  grams: number;
  note?: string;
};

export function recipeLine(item: Ingredient): string {
  const line = `${item.grams} g ${item.name}`;
  return item.note === undefined ? line : `${line} (${item.note})`;
}
