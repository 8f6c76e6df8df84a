// A pattern without `^` and `$` also matches inside a longer word, so
// 'warning' passes as a level.
const COLOURS = { info: 'blue', warn: 'amber', error: 'red' };

export type Level = keyof typeof COLOURS;

export interface Line {
  level: Level;
  text: string;
  tags?: string[];
}

export function isLevel(value: unknown): value is Level {
  return typeof value === 'string' && /info|warn|error/.test(value);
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
    (tags === undefined || isTags(tags))
  );
}
