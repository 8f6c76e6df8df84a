import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

// Lowest first: each may import those before it.
const FOUNDATIONS = ['support', 'kata', 'runner', 'kinds', 'pack', 'judge'];
const MAY_IMPORT = {
  ...Object.fromEntries(FOUNDATIONS.map((folder, index) => [folder, FOUNDATIONS.slice(0, index)])),
  workspace: FOUNDATIONS,
  authoring: FOUNDATIONS,
  practice: ['workspace', ...FOUNDATIONS],
  classroom: ['workspace', ...FOUNDATIONS],
  ui: FOUNDATIONS,
  'index.ts': FOUNDATIONS,
};

const sources = readdirSync('src', { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => ({ file, text: readFileSync(`src/${file}`, 'utf8') }));

test('imports point one way, and the ui knows the features only by their types', () => {
  const crossings = sources.flatMap(({ file, text }) =>
    [...text.matchAll(/(import type )?(?:\{[^{}]*\} from |import\()'(\.[^']+\.js)'/g)].map(([, isType, path]) => ({
      file,
      from: file.split('/')[0],
      to: posix.join(posix.dirname(file), path).split('/')[0],
      isType,
    })),
  );
  const isAllowed = ({ from, to, isType }) =>
    from === to || from === 'cli' || MAY_IMPORT[from].includes(to) || (from === 'ui' && isType && to !== 'cli');
  expect(crossings.length).toBeGreaterThan(sources.length);
  expect(crossings.filter((crossing) => !isAllowed(crossing))).toEqual([]);
});

test('only the ui and the cli touch the terminal', () => {
  const talkers = sources.filter(
    ({ file, text }) => !/^(ui|cli)\//.test(file) && /^[^'`"]*process\.std(in|out|err)\.(?!write\('throws)/m.test(text),
  );
  expect(talkers.map(({ file }) => file)).toEqual([]);
});

test('no file imports itself by way of others', () => {
  const imports = new Map(
    sources.map(({ file, text }) => [
      file,
      [...text.matchAll(/(?:from |import\()'(\.[^']+)\.js'/g)].map(
        ([, path]) => `${posix.join(posix.dirname(file), path)}.ts`,
      ),
    ]),
  );
  const cleared = new Set();
  const circlesFrom = (file, way) => {
    if (way.includes(file)) return [[...way.slice(way.indexOf(file)), file].join(' > ')];
    if (cleared.has(file)) return [];
    cleared.add(file);
    return (imports.get(file) ?? []).flatMap((next) => circlesFrom(next, [...way, file]));
  };
  expect([...imports.keys()].flatMap((file) => circlesFrom(file, []))).toEqual([]);
});
