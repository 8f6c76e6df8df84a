export type Ingredient = {
  name: string;
};

export function recipeLine(item: Ingredient): string {
  return `${item.grams} g ${item.name} (${item.note})`;
}
