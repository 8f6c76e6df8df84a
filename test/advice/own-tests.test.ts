import { expect, test } from 'vitest';
import { findKata, loadPack } from '../../src/pack/load.js';
import { renderFeedback } from '../../src/ui/feedback.js';
import { judge } from '../support/judging.js';
import { expectAdvice } from './expect-advice.js';

const pack = await loadPack();
const fileOf = (name, body, before = '') =>
  `import { expect, test, vi } from 'vitest';\nimport { ${name} } from './subject.js';\n${before}\ntest('it', async () => {\n${body}\n});`;

test.each([
  ['expect(poolPrice(30)).toBe(5)', 'expect(poolPrice(30) === 5);'],
  ['toBeDefined()', 'expect(poolPrice(30)).toBeDefined;'],
  ['can never fail', 'expect([poolPrice(30)]).not.toBe([1]);'],
  ['not its value', 'expect(Promise.resolve(poolPrice(30))).toBeTruthy();'],
  ['`catch` is skipped', 'try { poolPrice(-1); } catch (error) { expect(error).toBeDefined(); }'],
  ['Nothing waits', 'Promise.resolve(poolPrice(30)).then((price) => expect(price).toBeDefined());'],
  ['toBeCloseTo(0.3)', 'expect(0.1 + 0.2).toBe(0.3);'],
  ['toEqual(wanted)', 'const wanted = [1];\nexpect([1]).toBe(wanted);'],
  ['rejects.toThrow', 'const fail = () => new Promise(() => {});\nexpect(() => fail()).toThrow();'],
  ['The clock is fake', 'vi.useFakeTimers();\nawait new Promise((resolve) => setTimeout(resolve, 1));'],
  ['expect(poolPrice(1)).toBe(0)', 'expect(poolPrice(1)).isSameAs(0);'],
  ['`not.toBe`', 'const order = [1];\nexpect([1]).not.toEqual(order);'],
  ['structuredClone(order)', 'const order = [poolPrice(1)];\nconst before = order;\nexpect(order).toEqual(before);'],
  ['await expect(promise)', 'expect(async () => { poolPrice(1); }).toThrow();'],
  ['the whole function', 'vi.fn<boolean>();'],
  ['mockReturnValue(1)', 'vi.fn(() => 0).thenReturn(1);'],
])('a mistake in a test is pointed out: %s', async (words, body) => {
  await expectAdvice(findKata(pack, 'pool-prices'), words, fileOf('poolPrice', body));
});

test('tests that only miss a bug have no advice', async () => {
  const source = fileOf('poolPrice', 'expect(poolPrice(30)).toBeDefined();\n[3, 20].sort();');
  expect(await judge.judge(findKata(pack, 'pool-prices'), source)).toMatchObject({ status: 'failed', advice: [] });
});

test('a line that is meant to be refused is not mended', async () => {
  const body = "const booking = book({ kind: 'single', out: new Date() });\nbooking.seats = [];";
  await expectAdvice(findKata(pack, 'refused-trips'), 'covers one line only', fileOf('book', body));
});

test('a call that does not throw shows no values', async () => {
  const source = fileOf('poolPrice', "expect(() => poolPrice(30)).toThrow('Busy');");
  const [first] = (await judge.judge(findKata(pack, 'pool-prices'), source)).tests;
  expect(first.message).toContain('to throw an error');
  expect(first).not.toHaveProperty('expected');
});

test('an object that the tests share is pointed out', async () => {
  const before = "const seen = new Set();\ntest('adds', () => { seen.add(poolPrice(1)); });";
  const source = fileOf('poolPrice', 'expect(seen.size).toBe(0);', before);
  await expectAdvice(findKata(pack, 'pool-prices'), '`beforeEach`', source);
});

test('a line that is refused for another reason than the one meant is pointed out', async () => {
  const body = "const { seats } = book({ kind: 'single', out: new Date() });\n// @ts-expect-error\nseats.add('1A');";
  await expectAdvice(findKata(pack, 'refused-trips'), 'No array has `add`', fileOf('book', body));
});

test('a value that should have differed is not shown as a diff', async () => {
  const source = fileOf(
    'poolPrice',
    "const long = { a: 'a'.repeat(40), b: 'b'.repeat(40) };\nexpect(long).not.toEqual(long);",
  );
  const screen = renderFeedback(await judge.judge(findKata(pack, 'pool-prices'), source), { 'solution.ts': source });
  expect(screen).toContain('Expected: anything but {');
});

test('a property that is never run is pointed out', async () => {
  const source = fileOf(
    'shares',
    'fc.property(fc.nat(), (cents) => shares(cents, 1)[0] === cents);',
    "import fc from 'fast-check';",
  );
  await expectAdvice(findKata(pack, 'fair-shares'), '`fc.assert(...)`', source);
});

test('a copy that shares its insides is pointed out', async () => {
  const kata = findKata(pack, 'extra-topping');
  const body =
    'const order = { toppings: [withTopping.name] };\nconst before = { ...order };\nexpect(order).toEqual(before);';
  await expectAdvice(kata, 'one level only', fileOf('withTopping', body));
});
