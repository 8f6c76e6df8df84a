import { expect, test } from 'vitest';
import { Preference, type Readable } from './solution.js';

type Theme = 'light' | 'dark';

test('does not widen to a preference of any string', () => {
  const theme = new Preference<Theme>('light');
  // @ts-expect-error
  const text: Preference<string> = theme;
});

test('can be read as any string', () => {
  const theme = new Preference<Theme>('light');
  const text: Readable<string> = theme;
  theme.set('dark');
  expect(text.get()).toBe('dark');
});
