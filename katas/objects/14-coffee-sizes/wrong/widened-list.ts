// Without `as const` the items are of type `string`, and so is `Size`.
export const SIZES = ['small', 'medium', 'large'];

export type Size = (typeof SIZES)[number];

export function parseSize(text: string): Size | undefined {
  return SIZES.find((size) => size === text);
}
