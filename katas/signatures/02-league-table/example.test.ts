import { expect, test } from 'vitest';
import { standings } from './solution.js';

test('puts the most points first', () => {
  const table = standings([
    { name: 'Rovers', points: 9, goalDifference: 4 },
    { name: 'Athletic', points: 12, goalDifference: 1 },
  ]);
  expect(table.map((team) => team.name)).toEqual(['Athletic', 'Rovers']);
});
