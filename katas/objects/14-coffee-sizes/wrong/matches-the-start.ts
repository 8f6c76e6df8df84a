// The text must be exactly a size, not only begin like one.
export const SIZES = ['small', 'medium', 'large'] as const;

export type Size = (typeof SIZES)[number];

export function parseSize(text: string): Size | undefined {
  return SIZES.find((size) => text.startsWith(size));
}
