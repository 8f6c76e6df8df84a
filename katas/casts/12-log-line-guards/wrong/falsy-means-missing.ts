// An optional field may be missing or `undefined`. `null` is falsy too, but
// the type does not allow it.
const COLOURS = { info: 'blue', warn: 'amber', error: 'red' };

export type Level = keyof typeof COLOURS;

export interface Line {
  level: Level;
  text: string;
  tags?: string[];
}

export function isLevel(value: unknown): value is Level {
  return typeof value === 'string' && Object.hasOwn(COLOURS, value);
}

export function isTags(value: unknown): value is string[] {
  if (!Array.isArray(value)) return false;
  const slots: unknown[] = [...value];
  return slots.every((tag) => typeof tag === 'string');
}

export function isLine(value: unknown): value is Line {
  if (typeof value !== 'object' || value === null) return false;
  const tags = 'tags' in value ? value.tags : undefined;
  return (
    'level' in value &&
    isLevel(value.level) &&
    'text' in value &&
    typeof value.text === 'string' &&
    (!tags || isTags(tags))
  );
}
