const COLOURS = { info: 'blue', warn: 'amber', error: 'red' };

export type Level = keyof typeof COLOURS;

export interface Line {
  level: Level;
  text: string;
  tags?: string[];
}

export function isLevel(value: unknown): value is Level {
  return typeof value === 'string' && value in COLOURS;
}

export function isTags(value: unknown): value is string[] {
  return Array.isArray(value) && typeof value[0] === 'string';
}

export function isLine(value: unknown): value is Line {
  return value instanceof Object && 'level' in value && 'text' in value;
}
