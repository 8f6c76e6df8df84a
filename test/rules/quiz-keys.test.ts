import { expect, test } from 'vitest';
import { predict } from '../../src/kinds/predict.js';
import { predictionMistake } from '../../src/runner/answers.js';
import { judge, quizWith } from '../support/judging.js';

const verify = (program, settings, depth = { node: true }) => predict.verify(quizWith(program, settings), judge, depth);

test.each([
  'declare global { interface String { shout(): string } }\nString.prototype.shout = () => "A"; console.log("a".shout());',
  'try { Math.max = () => 1; console.log("set"); } catch { console.log("refused"); }',
  'const shared = Array.prototype; console.log(Reflect.set(shared, "last", 1));',
  'function add(to: object) { Object.assign(to, { last: 1 }); } add(Array.prototype); console.log(1);',
  '(globalThis as { n?: number }).n = 1; console.log(1);',
  'console.log(Object.isFrozen(Object.getPrototypeOf([])));',
])('a key that frozen built-ins would decide is refused: %s', async (program) => {
  expect((await verify(program, {}, {})).problems).toEqual([expect.stringContaining('The sandbox freezes them')]);
});

test.each([
  ['const Point = Object.freeze({ x: 1 }); (Point as { x: number }).x = 2;', 'throws TypeError'],
  ['class A { n() { return 1; } } A.prototype.n = () => 2; console.log(new A().n());', '2'],
  ['// @ts-nocheck\nlet random = "a"; random = 5; console.log(random);', '5'],
  ['// @ts-nocheck\nconsole.log("first"); class A { #n = 1; } console.log(new A().#n);', 'throws SyntaxError'],
  ['// @ts-nocheck\nconsole.log("first"); let a; let a;', 'throws SyntaxError'],
  ['console.log({ [Symbol("id")]: 1 });', expect.stringContaining('Symbol(id)')],
])('%s has the key that Node gives', async (program, answer) => {
  expect(await verify(program)).toEqual({ problems: [], answer });
});

test('a quiz may import a given file, and chance there is found too', async () => {
  const program = "import { n } from './lib/dice.js'; console.log(n);";
  const giving = (value) => ({ given: { 'lib/dice.ts': `export const n = ${value};` } });
  expect(await verify(program, giving('4'))).toEqual({ problems: [], answer: '4' });
  expect((await verify(program, giving('Math.random()'))).problems[0]).toContain('not deterministic');
});

test.each(['Object.groupBy([1], String)[1]', '[1].values().map(Number).next().value'])(
  'a Node without %s is no fault of the quiz',
  async (value) => {
    const { problems, notes = [] } = await verify(`console.log(${value});`);
    expect(problems).toEqual([]);
    expect(notes).toEqual('Iterator' in globalThis ? [] : [expect.stringContaining('not compared with Node')]);
  },
);

test('a symbol key may be spelled either way', () => {
  const spellings = ['{ [Symbol(id)]: 1 }', '{ Symbol(id): 1 }'];
  for (const typed of spellings) {
    for (const printed of spellings) expect(predictionMistake(typed, printed, undefined)).toBeUndefined();
  }
  expect(predictionMistake('Symbol(id)', '[ Symbol(id) ]', undefined)).toBeDefined();
});

test.each([
  ['mild\n', '"mild"', /^Right but for its form: a string is printed without quotes[^;]*$/],
  ['a\nb\n', 'a b', /^Right but for its form: each console.log prints one line/],
  ['1\n[ 2, 3 ]\n', '1, [2,3]', /^Right but for its form: each console.log prints one line/],
  ['a\nb\n', "'a', 'b'", /without quotes.*; and each console.log/],
  ["[ 'a', 'b' ]\n", '[a, b]', /with its quotes/],
  ["[ '1' ]\n", '[1]', /^Line 1/],
  ['[ 1 ]\n', "['1']", /^Line 1/],
  ['a\nb\n', 'b a', /^Line 1/],
  ['1\n2\n', '12', /^Line 1/],
])('printed %j, typed %j', (printed, typed, message) => {
  expect(predictionMistake(typed, printed, undefined)).toMatch(message);
});

test('an error without the word "throws" is a matter of form, and another error is not', () => {
  expect(predictionMistake('a\nTypeError', 'a\n', ['TypeError'])).toMatch(/write "throws"/);
  expect(predictionMistake('a\nRangeError', 'a\n', ['TypeError'])).toMatch(/^Line 2/);
});
