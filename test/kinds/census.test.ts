import { expect, test } from 'vitest';
import { judge, kataWith } from '../support/judging.js';

const primes = (list) => `export const primes = (): number[] => ${JSON.stringify(list)};`;

function withReference(tests) {
  const kata = kataWith({
    tests: `test('is a list', () => { expect(solution.primes()).toBeInstanceOf(Array); });\n${tests}`,
  });
  return { ...kata, files: { ...kata.files, reference: primes([3, 5, 7]) } };
}

const CHECK = 'expect(n % 2).toBe(1);';

test.each([
  ['test.each', `test.each(solution.primes())('%i is odd', (n) => { ${CHECK} });`],
  ['a loop', `for (const n of solution.primes()) test(\`\${n} is odd\`, () => { ${CHECK} });`],
  [
    'skipIf',
    `for (const at of [0, 1, 2]) test.skipIf(solution.primes().length <= at)('odd', () => { const n = solution.primes()[at]; ${CHECK} });`,
  ],
  [
    'a skip from inside',
    `test.for([0, 1, 2])('odd', (at, { skip }) => { const n = solution.primes()[at]; if (!n) skip(); ${CHECK} });`,
  ],
])('tests that vanish from %s have failed', async (_, tests) => {
  const kata = withReference(tests);
  const scores = await judge.judgeEach(kata, [[], [3], [11, 13, 17]].map(primes));
  expect(scores.map(({ score }) => score)).toEqual([1 / 4, 2 / 4, 1]);
});

test('surplus tests do not outweigh a failure', async () => {
  const kata = withReference(`test.each(solution.primes())('%i is odd', (n) => { ${CHECK} });`);
  expect((await judge.judge(kata, primes([2, ...Array(50).fill(3)]))).score).toBe(3 / 4);
  expect((await judge.judge(kata, primes([3, 5, 7, 11]))).status).toBe('passed');
});
