import { execFileSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { catchUpWith } from '../../src/classroom/mark/catch-up.js';
import { readHandMarks } from '../../src/classroom/mark/hand-marks.js';
import { appendEntries } from '../../src/classroom/mark/marks-folder.js';
import { lineOf } from '../../src/classroom/mark/placing.js';
import { highlight, matchingLine, shapeOf } from '../../src/classroom/mark/syntax.js';
import { scratch, utf16 } from '../support/cli.js';

const RUBRIC = [
  { id: 'naming', title: 'Names', points: 4 },
  { id: 'b/design', title: 'Design', points: 6, kata: 'b' },
];
const student = (ids, more = {}) => ({ ids, work: new Map([['a', { 'solution.ts': 'let a;\nlet b;\n' }]]), ...more });
const S1 = student(['s1']);

function read(folder, subjects = [S1]) {
  const warnings = [];
  const sheets = readHandMarks(folder.path, RUBRIC, subjects, (warning) => warnings.push(warning));
  return { ...sheets[0], sheets, warnings, naming: sheets[0].criteria[0].points };
}

const { versions } = read(scratch()).markable;
const entry = (id, more) => ({ id, marker: 'ta1', at: '', replaces: [], ...more });
const mark = (id, points, more) =>
  entry(id, { type: 'mark', student: 's1', criterion: 'naming', points, version: versions['*'], ...more });
const reusable = (id, points, more) =>
  entry(id, { type: 'reusable', key: 'k', text: 'Vague', points, criterion: 'naming', ...more });
const use = (id, more) => entry(id, { type: 'comment', student: 's1', reusable: 'k', version: versions['*'], ...more });
const lines = (entries) => entries.map((each) => JSON.stringify(each)).join('\n');
const sheet = (entries, subjects) => read(scratch({ 'marks/ta1.jsonl': lines(entries) }), subjects);

test('a criterion is unmarked until it is marked, and 0 only where there is no work', () => {
  const { criteria, holds } = read(scratch());
  expect(criteria.map(({ state, points }) => [state, points])).toEqual([
    ['unmarked', null],
    ['absent', 0],
  ]);
  expect(holds).toEqual(['Unmarked: Names.']);
  expect(sheet([mark('m', 0)])).toMatchObject({ naming: 0, holds: [] });
  expect(sheet([mark('m', 3), entry('r', { type: 'removal', replaces: ['m'] })]).naming).toBeNull();
  expect(sheet([mark('m', 5)]).holds).toEqual(['Names has a mark above its 4 points.']);
});

test('marks that differ stand side by side until one replaces both', () => {
  const rivals = [mark('a', 3), mark('b', 2, { marker: 'ta2' })];
  expect(sheet(rivals)).toMatchObject({ naming: null, holds: ['Markers disagree on Names: 3 (ta1), 2 (ta2).'] });
  expect(sheet([...rivals, mark('c', 2.5, { replaces: ['a', 'b'] })])).toMatchObject({ naming: 2.5, holds: [] });
  expect(sheet([mark('a', 3), mark('b', 3, { marker: 'ta2' })])).toMatchObject({ naming: 3, holds: [] });
});

test('a spreadsheet is one more marker, and a changed cell reopens what was settled', () => {
  const withCell = (points) => [student(['s1'], { fromTable: [{ criterion: 'naming', points, place: 'a.csv:2' }] })];
  expect(sheet([], withCell(2))).toMatchObject({ naming: 2, holds: [] });
  const settling = mark('m', 3, { replaces: [sheet([], withCell(2)).criteria[0].marks[0].id] });
  expect(sheet([settling], withCell(2)).naming).toBe(3);
  expect(sheet([settling], withCell(1)).holds).toEqual(['Markers disagree on Names: 1 (a.csv:2), 3 (ta1).']);
});

test.each([
  ['comes off full points', [reusable('r', -1), use('u')], 3],
  ['comes off the mark', [reusable('r', -1), use('u'), mark('m', 2)], 1],
  ['builds up from 0', [reusable('r', 1.5), use('u')], 1.5],
  ['counts once', [reusable('r', -1), use('u'), use('v')], 3],
  ['stops at 0', [reusable('r', -9), use('u')], 0],
  ['follows its edit', [reusable('r', -1), use('u'), reusable('s', -2, { replaces: ['r'] })], 2],
  ['is disputed by two edits', [reusable('r', -1), use('u'), mark('m', 4), reusable('s', -2)], null],
  [
    'goes when it is removed',
    [reusable('r', -1), use('u'), mark('m', 4), entry('x', { type: 'removal', replaces: ['r'] })],
    4,
  ],
  ['without points marks nothing', [reusable('r', 0), use('u')], null],
])('a reusable comment %s', (_, entries, points) => {
  expect(sheet(entries).naming).toBe(points);
});

test('a comment on no criterion changes the total', () => {
  expect(sheet([reusable('r', -2, { criterion: undefined }), use('u')])).toMatchObject({ extra: -2, naming: null });
});

test('marks on changed work are kept and flagged, and a comment follows its line', () => {
  const place = { file: 'solution.ts', line: 2, code: 'let b;' };
  const entries = [
    mark('m', 3),
    use('u', { reusable: undefined, text: 'Why?', kata: 'a', place, version: versions.a }),
  ];
  const files = { 'solution.ts': '// new\nlet a;\n  let b;\n' };
  const changed = sheet(entries, [{ ids: ['s1'], work: new Map([['a', files]]) }]);
  expect(sheet(entries).holds).toEqual([]);
  expect(changed).toMatchObject({
    naming: 3,
    holds: ['Names was marked before the work changed.', 'A comment was made before the work changed.'],
  });
  expect([files, { 'solution.ts': 'x\ny\n' }].map((each) => lineOf(changed.comments[0], each))).toEqual([3, undefined]);
});

test("marks follow a student to a new id and reach their group, and nobody's marks are named", () => {
  const totals = (subjects) => sheet([mark('m', 3)], subjects).sheets.map(({ total }) => total);
  expect(totals([student(['roster-1', 'S1']), student(['s2'])])).toEqual([3, 0]);
  expect(totals([student(['s0'], { group: 'g' }), student(['s1'], { group: 'g' }), student(['s2'])])).toEqual([
    3, 3, 0,
  ]);
  expect(totals([student(['a', 's1']), student(['b', 's1'])])).toEqual([0, 0]);
  expect(sheet([mark('m', 3, { student: 'gone' }), mark('n', 1, { criterion: 'old' })]).warnings).toEqual([
    expect.stringContaining('marked "gone"'),
    expect.stringContaining('"old", which is not in the rubric'),
  ]);
});

test('the order of lines and files, and copies of them, change no score', () => {
  const entries = [
    mark('a', 1),
    mark('b', 2, { replaces: ['a'] }),
    mark('c', 4, { replaces: ['b'] }),
    reusable('r', -1),
    reusable('s', -0.5, { replaces: ['r'] }),
    use('u'),
  ];
  const shuffled = fc.shuffledSubarray(entries, { minLength: entries.length });
  fc.assert(
    fc.property(shuffled, fc.nat(entries.length), fc.subarray(entries), (order, cut, copy) => {
      const files = {
        'marks/a.jsonl': lines(order.slice(0, cut)),
        'marks/b.jsonl': lines(order.slice(cut)),
        'marks/a (copy).jsonl': lines(copy),
      };
      expect(read(scratch(files))).toMatchObject({ naming: 3.5, holds: [], warnings: [] });
    }),
    { seed: 1, numRuns: 30 },
  );
});

test('a line cut short spoils no other, and a file saved as UTF-16 is read and added to', () => {
  const torn = scratch();
  appendEntries(torn.path, 'ta1', [mark('a', 1)]);
  appendFileSync(torn.at('marks/ta1.jsonl'), '\n{"type":"ma');
  const resaved = scratch({ 'marks/ta1.jsonl': utf16(`${lines([mark('a', 1)])}\n`) });
  for (const folder of [torn, resaved]) appendEntries(folder.path, 'ta1', [mark('b', 2, { replaces: ['a'] })]);
  expect(read(torn)).toMatchObject({
    naming: 2,
    warnings: [expect.stringContaining('ta1.jsonl:2 is not a whole mark')],
  });
  expect(read(resaved)).toMatchObject({ naming: 2, warnings: [] });
});

test('git merges what one marker did on two machines', () => {
  const folder = scratch();
  const git = (args) =>
    execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args.split(' ')], {
      cwd: folder.path,
      stdio: 'pipe',
    });
  const commit = (entries) => {
    appendEntries(folder.path, 'ta1', entries);
    git('add .');
    git('commit -m marks');
  };
  git('init -b main');
  commit([mark('a', 1)]);
  git('checkout -b laptop');
  commit([mark('b', 2, { replaces: ['a'] })]);
  git('checkout main');
  commit([mark('c', 3, { replaces: ['a'] })]);
  git('merge laptop --no-edit');
  expect(read(folder)).toMatchObject({
    warnings: [],
    holds: [expect.stringMatching(/disagree on Names: [23] .*, [23] /)],
  });
});

test('a page is sent only what was added, unless something was changed or taken away', () => {
  const [a, b] = [mark('a', 1), mark('b', 2)];
  let view = { revision: '1', entries: [a] };
  const catchUp = catchUpWith(() => view);
  expect([catchUp(''), catchUp('1')]).toEqual([view, null]);
  view = { revision: '2', entries: [a, b] };
  expect([catchUp('1'), catchUp('1')]).toEqual([{ revision: '2', entries: [b], isAddition: true }, view]);
  view = { revision: '3', entries: [a, mark('b', 3)] };
  expect(catchUp('2')).toEqual(view);
});

const SOURCE =
  'class Box<T> {\n  #items: T[] = [];\n  add(item: T) { this.#items.push(item); return `${item} in`; }\n}\nconst box = new Box<"a">();\n';
const shape = (source) => shapeOf(source).map(({ text }) => text);

test('code has the same shape whatever its names, comments and layout, and not otherwise', () => {
  const renamed = `// Mine\n${SOURCE.replaceAll('item', 'thing').replaceAll('T', 'U').replace('{ this', '{\n/* add */ this').replace('"a"', "'a'").replace('();', '()')}`;
  expect(shape(renamed)).toEqual(shape(SOURCE));
  expect(matchingLine(SOURCE, 5, renamed)).toBe(7);
  for (const [from, to] of [
    ['push', 'unshift'],
    [' in', ' out'],
    ['push(item)', 'push(box)'],
    ['"a"', '"b"'],
  ]) {
    expect(shape(SOURCE.replace(from, to))).not.toEqual(shape(SOURCE));
  }
});

test('highlighting keeps every character of any text', () => {
  const pieces = fc.constantFrom('`', '${', '}', '/*', '"', '\n', '<', '(', 'class ', 'é', '/', '\\');
  const textOf = (source) =>
    highlight(source)
      .map((spans) => spans.map(({ text }) => text).join(''))
      .join('\n');
  fc.assert(
    fc.property(fc.string({ unit: pieces }), (source) => {
      expect(textOf(`${source}\n`)).toBe(source);
    }),
    { seed: 1, numRuns: 200 },
  );
  for (const nested of ['(', '[', '{a:', '`${', '<T>(a', '1+'].map((piece) => piece.repeat(10_000))) {
    expect([textOf(nested), shape(nested).length > 0]).toEqual([nested, true]);
  }
});
