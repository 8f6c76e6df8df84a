import { expect, test } from 'vitest';
import { exampleProblems } from '../../src/authoring/lessons/verify-examples.js';
import { scratch } from '../support/cli.js';
import { judge } from '../support/judging.js';
import { kataMd, packWith } from '../support/packs.js';

const block = (info, text) => `\`\`\`${info}\n${text}\n\`\`\`\n\n`;
const PRINTS = block('ts', 'const n = 1;\nconsole.log(n + 1);');

test.each([
  ['an output', PRINTS + block('output', '2')],
  ['a block that continues', PRINTS + block('ts continued', 'console.log(n);') + block('output', '1')],
  ['an error', block('ts', 'const n: number = ""; // error TS2322: not a number')],
  ['a throw', block('ts', 'JSON.parse("");') + block('output', 'throws SyntaxError')],
  [
    'a module',
    block('ts file=a.ts', 'export const a = 1;') + block('ts', 'import { a } from "./a.js";\nconsole.log(a); // => 1'),
  ],
  ['a flag', block('ts options=noUncheckedIndexedAccess', 'const n: number = [1][0]; // error')],
  ['a fragment, or Java', block('ts fragment', 'if (') + block('java', 'int n;')],
])('a lesson may show %s', async (_, text) => {
  expect(await exampleProblems(text, judge)).toEqual([]);
});

test.each([
  [PRINTS + block('output', '3'), 1, 'not the output shown'],
  [block('ts', 'console.log(1); // prints 2'), 1, 'as its comment says'],
  [block('ts', '\nconst n: number = "";'), 3, 'does not compile'],
  [block('ts', 'const n = 1; // error TS2322'), 2, 'but it compiles'],
  [block('ts', 'const n: number = ""; // error TS2345'), 2, 'the error is TS2322'],
  [block('ts', 'JSON.parse("");'), 1, 'throws SyntaxError'],
  [block('ts', 'while (true);'), 1, 'cannot be run'],
  [block('ts', 'import { expect, test } from "vitest";\ntest("t", () => { expect(1).toBe(2); });'), 1, 'fails "t"'],
])('what is untrue is named: %j', async (text, line, words) => {
  expect(await exampleProblems(text, judge)).toEqual([[line, expect.stringContaining(words)]]);
});

test('verify checks lessons and "Learn", and with --order that syntax is shown before it is needed', async () => {
  const code = (learn) => ({
    'kata.md': kataMd('code', 'imported: here', learn),
    'starter.ts': 'export {};',
    'solution.ts': 'export const size = [1].at(0) ?? 0;\nexport interface Shape {}',
    'example.test.ts': `import { test } from 'vitest'; import { size } from './solution.js'; test('t', () => { size; });`,
  });
  const folder = scratch({
    ...packWith({ first: code(`## Learn\nAs in \`a ?? b\`.\n${block('ts', 'a;')}`) }),
    'pack/track/lesson.md': `# Title\n\n${PRINTS}${block('output', '3')}`,
  });
  const { ok, katas } = await folder.json('verify pack --order');
  expect([ok, ...katas.flatMap(({ problems }) => problems)]).toEqual([
    false,
    expect.stringContaining('on line 3 of "Learn", the example does not compile'),
    expect.stringContaining('the reference uses `interface` before'),
    expect.stringContaining('track/lesson.md:3: the example prints "2"'),
  ]);
});
