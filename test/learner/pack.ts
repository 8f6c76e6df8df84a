import { kataMd, packWith } from '../support/packs.js';

const testOf = (name, from, body) =>
  `import { expect, test } from 'vitest';\nimport { ${name} } from './${from}.js';\ntest('works', () => { ${body} });\n`;
const MAIN = "import { rate } from './lib/tax.js';\nexport const total = (n: number): number => n * rate;\n";

export const FOLDER = 'kata-workspace/track/01-cart';
export const CART = { starter: 'export const rate = 1;\n', rate: 'export const rate = 2;\n' };
export const TWICE = 'export const twice = (n: number): number => n * 2;\n';
export const TESTS = {
  file: 'kata-workspace/track/03-twice-tests/solution.ts',
  starter: testOf('twice', 'subject', 'expect(twice(2)).toBe(4);'),
  reference: testOf('twice', 'subject', 'expect(twice(3)).toBe(6);'),
};

const LESSON = [
  '# Prices',
  '```ts file=shop.ts\nexport const price = 2;\n```',
  '```ts continued\nconsole.log(price);\n```\n```output\n2\n```',
  '[The handbook](https://example.org/handbook)',
].join('\n\n');

/** A track with a lesson: a kata of several files, a code kata, and a test kata for that. */
export const lessonPack = () => ({
  'pack/track/lesson.md': LESSON,
  ...packWith({
    cart: {
      'kata.md': kataMd('code'),
      'starter/main.ts': MAIN,
      'starter/lib/tax.ts': CART.starter,
      'solution/main.ts': MAIN,
      'solution/lib/tax.ts': CART.rate,
      'example.test.ts': testOf('total', 'main', 'expect(total(2)).toBe(4);'),
    },
    twice: {
      'kata.md': kataMd('code'),
      'starter.ts': TWICE.replace('n * 2', 'n'),
      'solution.ts': TWICE,
      'example.test.ts': testOf('twice', 'solution', 'expect(twice(2)).toBe(4);'),
      'hidden.test.ts': testOf('twice', 'solution', 'expect(twice(5)).toBe(10);'),
      'wrong/squares.ts': `// It squares.\n${TWICE.replace('n * 2', 'n * n')}`,
    },
    'twice-tests': {
      'kata.md': kataMd('test', 'subject: twice', '## Learn\nCompare with `toBe`.\n'),
      'starter.ts': TESTS.starter,
      'solution.ts': TESTS.reference,
      'wrong/squares.ts': `// It squares.\n${TWICE.replace('n * 2', 'n * n')}`,
    },
  }),
});
