export enum Size {
  Small = 'small',
  Medium = 'medium',
  Large = 'large',
}

export const SIZES = Object.values(Size);

export function parseSize(text: string): Size | undefined {
  return undefined;
}
