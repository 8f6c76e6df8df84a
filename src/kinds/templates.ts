import {
  EXAMPLE_TEST_FILE,
  type Files,
  HIDDEN_TEST_FILE,
  PROGRAM_FILE,
  type Prose,
  SOLUTION_FILE,
  STARTER_FILE,
  SUBJECT_FILE,
} from '../kata/kata.js';

type Template = { prose: Partial<Prose>; files: Files };

export const CODE_TEMPLATE: Template = {
  prose: {
    task: 'Make `last` work for an array of any type. It gives the last item, or\n`undefined` when there is none. It accepts a `readonly` array, and changes nothing.',
    hints: ['Give the function a type parameter.', '`items.at(-1)` has the right type already.'],
    explanation: 'A type parameter ties the result to the argument, so callers lose nothing.',
  },
  files: {
    [STARTER_FILE]: 'export function last(items: string[]): string {\n  return items[0];\n}\n',
    [SOLUTION_FILE]: 'export function last<T>(items: readonly T[]): T | undefined {\n  return items.at(-1);\n}\n',
    [EXAMPLE_TEST_FILE]: `import { expect, test } from 'vitest';
import { last } from './solution.js';

test('gives the last item', () => {
  expect(last(['a', 'b', 'c'])).toBe('c');
});
`,
    [HIDDEN_TEST_FILE]: `import { expect, expectTypeOf, test } from 'vitest';
import { last } from './solution.js';

test('leaves the array as it was', () => {
  const items = [1, 2];
  expect(last(items)).toBe(2);
  expect(items).toEqual([1, 2]);
});

test('keeps the item type of a readonly array', () => {
  const none: readonly Date[] = [];
  expectTypeOf(last(none)).toEqualTypeOf<Date | undefined>();
  expect(last(none)).toBeUndefined();
});
`,
    'wrong/pops.ts':
      '// `pop` removes the item that it returns.\nexport function last<T>(items: T[]): T | undefined {\n  return items.pop();\n}\n',
  },
};

export const PREDICT_TEMPLATE: Template = {
  prose: {
    task: 'A list is given a second name, and grows.',
    hints: ['How many arrays does this program make?'],
    explanation: 'Assignment copies the reference, so both names mean one array.',
  },
  files: {
    [PROGRAM_FILE]: `const extra = 3; // @vary 5 | 8
const first = [1, 2];
const second = first;
second.push(extra);
console.log(first);
`,
  },
};

export const SPOT_TEMPLATE: Template = {
  prose: {
    task: 'A list of names is declared read-only.',
    hints: ['Which of these lines would change the array?'],
    explanation: 'A `readonly` array lacks the methods that change it.',
  },
  files: {
    [PROGRAM_FILE]: `const names: readonly string[] = ['b', 'a'];
names.concat('c');
names.sort();
names.toSorted();
`,
  },
};

const clampOf = (comment: string, body: string): string =>
  `${comment}\nexport function clamp(value: number, low: number, high: number): number {\n  return ${body};\n}\n`;

const CLAMP_TESTS = `import { expect, test } from 'vitest';
import { clamp } from './subject.js';

test('keeps a value that is within the bounds', () => {
  expect(clamp(5, 1, 9)).toBe(5);
});
`;

export const TEST_TEMPLATE: Template = {
  prose: {
    task: '`clamp(value, low, high)` gives the nearest number from `low` to `high`.\nWrite tests that accept every correct `clamp`, and catch the broken ones.',
    hints: ['A value can miss the bounds on two sides.'],
    explanation: 'Each branch of a contract needs a test of its own.',
  },
  files: {
    [STARTER_FILE]: CLAMP_TESTS,
    [SOLUTION_FILE]: `${CLAMP_TESTS}
test('moves a value that is outside to the nearest bound', () => {
  expect([clamp(0, 1, 9), clamp(10, 1, 9)]).toEqual([1, 9]);
});
`,
    [SUBJECT_FILE]: clampOf('/** The nearest number from `low` to `high`. */', 'Math.min(Math.max(value, low), high)'),
    'right/compares.ts': clampOf(
      '// It may compare, and need not use Math.',
      'value < low ? low : value > high ? high : value',
    ),
    'wrong/no-floor.ts': clampOf('// A value below `low` stays as it is.', 'Math.min(value, high)'),
    'wrong/no-ceiling.ts': clampOf('// A value above `high` stays as it is.', 'Math.max(value, low)'),
  },
};
