import { expect, test } from 'vitest';
import { judge, kataWith, statuses } from '../support/judging.js';

const tests = `test('before', () => { expect(solution.run(false)).toBe(1); });
  test('wild', async () => { expect(await solution.run(true)).toBe(1); });
  test('after', () => { expect(solution.run(false)).toBe(1); });`;
const kata = kataWith({ tests, limits: { steps: 2e6, time: 1000 } });
const misbehaving = (body) => `export function run(wild: boolean): unknown {\n  if (!wild) return 1;\n  ${body}\n}`;

test.each([
  ['steps', 'for (;;) {}'],
  ['steps', 'for (;;) { try { for (;;) {} } catch {} finally { continue; } }'],
  ['steps', 'return (async () => { for (;;) await 0; })();'],
  ['steps', 'const spin = (): void => queueMicrotask(spin); return new Promise(spin);'],
  ['steps', 'const all = [{}, {}]; for (;;) all.find((each) => [each].includes(all));'],
  ['memory', 'const all: number[][] = []; for (;;) all.push(new Array<number>(1e6).fill(0));'],
  ['memory', 'let text = "x"; for (;;) text += text;'],
  ['time', 'for (;;) "x".repeat(1e7).indexOf("y");'],
])('the %s limit fails one test alone: %s', async (limit, body) => {
  const verdict = await judge.judge(kata, misbehaving(body));
  expect(statuses(verdict)).toEqual(['passed', 'failed', 'passed']);
  expect(verdict.limit).toBe(limit);
  expect(verdict.tests[1].message).toMatch(/^Stopped/);
});

test('a regular expression that backtracks without end is stopped', async () => {
  const verdict = await judge.judge(kata, misbehaving('return /(a+)+$/.test("a".repeat(60) + "b");'));
  expect(statuses(verdict)).toEqual(['passed', 'failed', 'passed']);
  expect(['steps', 'time']).toContain(verdict.limit);
});

test('an endless loop at load fails every test', async () => {
  const verdict = await judge.judge(kata, 'export const run = (_: boolean) => 1;\nwhile (true) {}');
  expect(verdict.limit).toBe('steps');
  expect(statuses(verdict)).toEqual(['failed', 'failed', 'failed']);
});

test('steps are counted: the same loop is always stopped at the same turn', async () => {
  const counting = misbehaving('for (let turn = 0; ; turn++) if (turn % 1000 === 0) console.log(turn);');
  const small = kataWith({ tests, limits: { steps: 200_000 } });
  const [first, second] = [await judge.judge(small, counting), await judge.judge(small, counting)];
  expect(first.output.split('\n').length).toBeGreaterThan(20);
  expect(second).toEqual(first);
});

test('a kata can raise the step limit', async () => {
  const busy = misbehaving('for (let i = 0; i < 9e6; i++); return 1;');
  expect((await judge.judge(kataWith({ tests }), busy)).limit).toBe('steps');
  expect((await judge.judge(kataWith({ tests, limits: { steps: 3e7 } }), busy)).status).toBe('passed');
});

const MERGE_SORT = `export function sort<T>(items: T[], compare: (a: T, b: T) => number): T[] {
  if (items.length < 2) return items;
  const [left, right] = [sort(items.slice(0, items.length >> 1), compare), sort(items.slice(items.length >> 1), compare)];
  const merged: T[] = [];
  let [l, r] = [0, 0];
  while (l < left.length && r < right.length) merged.push(compare(left[l], right[r]) <= 0 ? left[l++] : right[r++]);
  return [...merged, ...left.slice(l), ...right.slice(r)];
}`;

test('a merge sort of 50,000 items passes, and the clock leaves counted steps alone', async () => {
  const sorting = `test('sorts', () => {
    const items = Array.from({ length: 50_000 }, () => Math.random());
    expect(solution.sort(items, (a, b) => a - b)).toEqual(items.toSorted((a, b) => a - b));
  });`;
  // Less than the sort takes.
  const verdict = await judge.judge(kataWith({ tests: sorting, limits: { time: 500 } }), MERGE_SORT);
  expect(verdict.tests).toMatchObject([{ status: 'passed' }]);
});

test('after two runaway tests, the others get fewer steps and say so', async () => {
  const looping = `test.each([1, 2, 3])('%i', (n) => { solution.run(n > 0); });
    test('tame', () => { solution.run(false); });`;
  const verdict = await judge.judge(kataWith({ tests: looping, limits: { steps: 1e6 } }), misbehaving('for (;;) {}'));
  expect(verdict.tests).toMatchObject([
    { message: expect.stringMatching(/^Stopped after 1,000,000 steps/), call: 'run(true)' },
    { message: expect.stringMatching(/^Stopped after 1,000,000 steps/) },
    { message: expect.stringMatching(/^Stopped early/) },
    { status: 'passed' },
  ]);
});

test('deep recursion is an ordinary failure that mentions the difference from Node', async () => {
  const verdict = await judge.judge(kata, misbehaving('return run(true);'));
  expect(statuses(verdict)).toEqual(['passed', 'failed', 'passed']);
  expect(verdict.limit).toBeUndefined();
  expect(verdict.tests[1]).toMatchObject({
    message: expect.stringMatching(/^RangeError: Maximum call stack.*\n.*Node/),
  });
});

test('output is cut, and the tests are still judged', async () => {
  const verdict = await judge.judge(
    kata,
    misbehaving('for (let i = 0; i < 5000; i++) console.log("0123456789"); return 1;'),
  );
  expect(verdict).toMatchObject({ status: 'passed', limit: 'output' });
  expect(verdict.output).toHaveLength(20_000);
});

test('an oversized file is not judged', async () => {
  expect(await judge.judge(kata, `// ${'x'.repeat(100_000)}`)).toMatchObject({ status: 'failed', limit: 'size' });
});

test('a type that explodes costs the compiler its process, and the next attempt is judged', async () => {
  const bomb = `type Grow<T extends unknown[], N> = T['length'] extends N ? T : Grow<[...T, 0], N>;
    type Tree<D extends unknown[], P> = D extends [0, ...infer R] ? [Tree<R, [P, 0]>, Tree<R, [P, 1]>, Tree<R, [P, 2]>][number] : P;
    ${Array.from({ length: 60 }, (_, n) => `export const t${n}: Tree<Grow<[], 14>, ${n}> = 0;`).join('\n')}`;
  const strict = kataWith({ tests, limits: { compileTime: 1500 } });
  expect(await judge.judge(strict, bomb)).toMatchObject({ status: 'failed', limit: 'compile' });
  expect(
    await judge.judge(kataWith({ tests, limits: { compileMemory: 100, compileTime: 100_000 } }), bomb),
  ).toMatchObject({ limit: 'compile' });
  expect((await judge.judge(kata, misbehaving('return 1;'))).status).toBe('passed');
});

test('code nested thousands deep gets a verdict', async () => {
  const verdict = await judge.judge(
    kata,
    `export const run = (_: boolean): unknown => ${'('.repeat(20_000)}2${')'.repeat(20_000)};`,
  );
  expect(verdict.status).toBe('failed');
});

test('clock, time zone and Math.random are the same on every run', async () => {
  const source = 'console.log(new Date().toString(), Math.random(), performance.now());';
  const { output } = await judge.judge(kataWith(), source);
  expect(output).toMatch(/^Wed Jan 01 2025 00:00:00 GMT\+0000 \(Coordinated Universal Time\) 0\.\d+ 0\n$/);
  expect((await judge.judge(kataWith(), source)).output).toBe(output);
});

test('tests that had started on a file that reaches outside itself leave no trace on the next attempt', async () => {
  const reaching = `${misbehaving('for (;;) {}')}\ndeclare global { interface Number { twice(): number } }`;
  const [refused, next] = await Promise.all([judge.judge(kata, reaching), judge.judge(kata, misbehaving('return 1;'))]);
  expect(refused.limit).toBeUndefined();
  expect(refused.tests.map(({ message }) => message)).toEqual(
    Array(3).fill('Not judged: the file reaches outside itself.'),
  );
  expect(next.status).toBe('passed');
});
