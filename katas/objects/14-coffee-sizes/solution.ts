export const SIZES = ['small', 'medium', 'large'] as const;

export type Size = (typeof SIZES)[number];

export function parseSize(text: string): Size | undefined {
  return SIZES.find((size) => size === text);
}
