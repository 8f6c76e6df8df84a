import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { EXAMPLE, scratch } from '../support/cli.js';

const ARGS =
  'grade assignment.yaml submissions --out out --roster roster.csv --times times.csv --gradebook gradebook.csv';

function exampleClass() {
  const folder = scratch();
  cpSync(EXAMPLE, folder.path, { recursive: true, filter: (path) => path !== join(EXAMPLE, 'out') });
  return folder;
}

test('the example class: a renamed copy is a lead, while the starter and common code are not', async () => {
  const { students, similar, warnings } = await exampleClass().json(ARGS);
  expect(students.map(({ score }) => score)).toEqual([
    20, 17.5, 12.5, 20, 16, 17.5, 10.5, 14, 16, 18, 0, 10, 0, 0, 19, 17.5,
  ]);
  expect(similar).toEqual([
    {
      students: ['s04', 's09'],
      katas: [
        { id: 'in-batches', share: 1 },
        { id: 'recent-items', share: 1 },
      ],
    },
  ]);
  expect(warnings).toEqual([]);
});
