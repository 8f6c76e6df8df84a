import { expectTypeOf, test } from 'vitest';
import { column } from './subject.js';

interface Plant {
  name: string;
}

test('gives the names as strings', () => {
  const plants: Plant[] = [{ name: 'fern' }];
  const names: string[] = column(plants, 'name');
});
