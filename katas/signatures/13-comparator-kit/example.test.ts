import { expect, test } from 'vitest';
import { by, inTurn, reversed } from './solution.js';

interface Entry {
  name: string;
  bytes: number;
}

test('sorts by size, largest first, and then by name', () => {
  const entries: Entry[] = [
    { name: 'notes', bytes: 90 },
    { name: 'photo', bytes: 800 },
    { name: 'draft', bytes: 90 },
  ];
  const bySize = by((entry: Entry) => entry.bytes);
  const byName = by((entry: Entry) => entry.name);
  entries.sort(inTurn(reversed(bySize), byName));
  expect(entries.map((entry) => entry.name)).toEqual(['photo', 'draft', 'notes']);
});
