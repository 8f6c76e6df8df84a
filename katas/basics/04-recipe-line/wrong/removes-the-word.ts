// Removing "(undefined)" from the text also removes it from a real name or
// note. Check the property before you build the text.
export type Ingredient = {
  name: string;
  grams: number;
  note?: string;
};

export function recipeLine(item: Ingredient): string {
  const line = `${item.grams} g ${item.name} (${item.note})`;
  return line.replace(' (undefined)', '');
}
