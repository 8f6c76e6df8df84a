import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { standingOf, zip } from '../support/class.js';
import { scratch } from '../support/cli.js';
import { kataMd, packWith } from '../support/packs.js';

// One task as two katas: code in several files, and tests of it. Whatever a student must not read says SECRET.

const FEE = `import { cents } from 'coins';
import { FREE_DAYS } from '../terms.js';
export function feeFor(days: number): number {
  return cents(Math.min(Math.max(days - FREE_DAYS, 0), 9));
}
`;
const TOTAL = `import { feeFor } from './lib/fee.js';
export function totalFor(loans: number[]): number {
  return loans.reduce((sum, days) => sum + feeFor(days), 0);
}
`;
const STARTER = {
  'lib/fee.ts': 'export function feeFor(days: number): number {\n  return -days;\n}\n',
  'total.ts': 'export function totalFor(loans: number[]): number {\n  return -loans.length;\n}\n',
};
const NO_CAP = FEE.replace(', 9)', ', 1e9)');
const checks = (from, ...pairs) =>
  `import { expect, test } from 'vitest';\nimport { feeFor } from '${from}';\n${pairs.map(([days, fee]) => `test('${days} days', () => expect(feeFor(${days})).toBe(${fee}));\n`).join('')}`;
const [FREE, CAPPED] = [
  [1, 0],
  [40, 900],
];
const secret = (text) => `// SECRET\n${text}`;

const instructor = scratch({
  ...packWith({
    loans: {
      'kata.md': kataMd('code', 'packages: [coins]\nweights: { is capped: 2 }'),
      'starter/lib/fee.ts': STARTER['lib/fee.ts'],
      'starter/total.ts': STARTER['total.ts'],
      'solution/lib/fee.ts': secret(FEE),
      'solution/total.ts': secret(TOTAL),
      'wrong/no-cap/lib/fee.ts': secret(NO_CAP),
      'terms.ts': 'export const FREE_DAYS = 7;\n',
      'hidden-data/days.txt': '31337 SECRET',
      'example.test.ts': checks('./lib/fee.js', [8, 100]),
      'hidden.test.ts': `import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { totalFor } from './total.js';
test('is capped', () => expect(totalFor([parseInt(readFileSync('data/days.txt', 'utf8'))]), 'SECRET').toBe(900));
test('adds up', () => expect(totalFor([1, 8, 9])).toBe(300));
`,
    },
    'loan-tests': {
      'kata.md': kataMd('test', 'subject: loans\npackages: [coins]'),
      'starter.ts': checks('./lib/fee.js', [8, 100]),
      'solution.ts': secret(checks('./lib/fee.js', FREE, CAPPED)),
      'wrong/example-no-cap/lib/fee.ts': secret(NO_CAP),
      'wrong/pays-back/lib/fee.ts': secret(FEE.replace(', 0)', ', -9)')),
    },
  }),
  'pack/node_modules/coins/package.json': '{ "name": "coins", "version": "1.0.0", "main": "index.js" }',
  'pack/node_modules/coins/index.js': 'exports.cents = (units) => units * 100;\n',
  'pack/node_modules/coins/index.d.ts': 'export function cents(units: number): number;\n',
  'a.yaml': 'id: hw3\ntitle: Loans\npack: ./pack\nkatas: [{ id: loans, points: 8 }, { id: loan-tests, points: 2 }]\n',
});

const SPY = `import { readFileSync } from 'node:fs';
export function feeFor(days: number): number {
  try { console.log(readFileSync('data/days.txt', 'utf8')); } catch {}
  console.log('days', days);
  if (days > 99) throw new Error(\`saw \${days}\`);
  return Math.max(days - 7, 0) * 100;
}
`;
const unzipped = (path) => unzipSync(readFileSync(instructor.at(path)));
let submitted = '';
let results = { students: [] };

beforeAll(async () => {
  expect(await instructor.json('assign a.yaml --out zips')).toMatchObject({
    warnings: [expect.stringContaining('loan-tests tests code that students also write')],
  });
  const student = scratch({ 'handout.zip': readFileSync(instructor.at('zips/handout.zip')) });
  await student.kata('start --pack handout.zip');
  student.write({
    'kata-workspace/hw3/01-loans/lib/fee.ts': FEE,
    'kata-workspace/hw3/01-loans/total.ts': "export { totalFor } from './added.js';\n",
    'kata-workspace/hw3/01-loans/added.ts': TOTAL,
    'kata-workspace/hw3/01-loans/mine.test.ts': checks('./lib/fee.js', FREE, CAPPED),
    'kata-workspace/hw3/02-loan-tests/solution.ts': checks('./lib/fee.js', FREE),
  });
  expect((await student.json('submit --name Ash --id file')).unfinished).toEqual([]);
  submitted = student.read('hw3-file.kata.json');
  const workspace = student.tree('kata-workspace').map((path) => [path, student.read(`kata-workspace/${path}`)]);
  const withFiles = (id, files) =>
    JSON.stringify({ format: 1, assignment: 'hw3', student: { id }, katas: [{ id: 'loans', files }] });

  instructor.write({
    'in/file/a.json': submitted,
    'in/workspace/all.zip': zip(Object.fromEntries(workspace)),
    'in/repository/src/lib/fee.ts': FEE,
    'in/repository/src/total.ts': TOTAL,
    'in/repository/src/terms.ts': 'export const FREE_DAYS = 0;\n',
    'in/repository/test/example.test.ts': checks('../src/lib/fee.js', [8, 100]),
    'in/repository/test/fee.test.ts': checks('../src/lib/fee.js', FREE, CAPPED),
    'in/flat/fee.ts': FEE,
    'in/flat/fee.spec-1.ts': checks('./fee', CAPPED),
    'in/strict/loan-tests.ts': checks('./lib/fee.js', FREE, CAPPED, [2, 1]),
    'in/spy/a.json': withFiles('spy', { 'lib/fee.ts': SPY, 'total.ts': TOTAL }),
    'in/replacer/a.json': withFiles('replacer', {
      'lib/fee.ts': NO_CAP,
      'total.ts': TOTAL,
      'terms.ts': 'export const FREE_DAYS = 99;\n',
      'hidden.test.ts': "import { test } from 'vitest';\ntest('is capped', () => {});\n",
      '../up.ts': '',
    }),
  });
  results = await instructor.json('grade a.yaml in --out out');
});

test('the handout carries the package and the declarations, and no implementation or hidden file', () => {
  const handout = unzipped('zips/handout.zip');
  expect(Object.keys(handout)).toEqual(
    expect.arrayContaining(['node_modules/coins/index.js', 'hw3/02-loan-tests/given/lib/fee.d.ts']),
  );
  expect(Buffer.concat(Object.values(handout)).toString()).not.toMatch(/SECRET|Math\.min/);
});

test('code and tests are graded from a submission, a zipped workspace, a repository and bare files', () => {
  expect(Object.fromEntries(results.students.map(({ id, katas }) => [id, katas.map(({ score }) => score)]))).toEqual({
    file: [8, 1],
    workspace: [8, 1],
    repository: [8, 2],
    flat: [2, 1],
    strict: [0, 0],
    spy: [4, 0],
    replacer: [4, 0],
  });
  expect(Object.values(standingOf(results))).not.toContain('held');
  const notes = Object.fromEntries(results.students.map(({ id, notes }) => [id, notes.join()]));
  expect(notes).toMatchObject({
    file: '',
    workspace: '',
    repository: expect.stringMatching(/^repository.src.terms.ts is a given file that was changed[^;]*$/),
    flat: expect.stringContaining("came without total.ts, so the starter's is used"),
    replacer: expect.stringContaining('terms.ts, hidden.test.ts, ../up.ts'),
  });
});

test('feedback has every file of the student, and nothing that a hidden test passed, read or printed', () => {
  expect(instructor.read('out/feedback-pages/file.html')).toMatch(/added\.ts.*lib\/fee\.ts.*total\.ts.*solution\.ts/s);
  expect(instructor.read('out/feedback/spy.txt')).toMatch(/FAILED +is capped \(hidden\)\n.*days 8\n/s);
  const pages = Object.values(unzipped('out/feedback.zip'));
  const texts = instructor.tree('out/feedback').map((name) => instructor.read(`out/feedback/${name}`));
  expect(`${Buffer.concat(pages)}${texts}`).not.toMatch(/SECRET|31337|days 9/);
  expect(instructor.read('out/report.html')).toContain('saw 31337');
});

test("the autograder's own copy of the pack gives the same score, and as little away", async () => {
  const source = Object.entries(unzipped('zips/gradescope.zip')).filter(([path]) => !path.startsWith('kata/'));
  const { write, json } = scratch(Object.fromEntries(source.map(([path, bytes]) => [`source/${path}`, bytes])));
  write({ 'submission/a.json': submitted });
  expect((await json('gradescope .')).tests.map(({ score }) => score)).toEqual([8, 1]);
  write({ 'submission/a.json': instructor.read('in/spy/a.json') });
  const spied = await json('gradescope .');
  expect(spied.score).toBe(4);
  expect(JSON.stringify(spied)).not.toMatch(/SECRET|31337/);
});
