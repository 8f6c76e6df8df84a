import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { LIBRARIES } from '../../src/pack/compiler-options.js';
import { parseFrontMatter } from '../../src/pack/schema.js';
import { openLibrary } from '../../src/runner/compiler/library.js';
import { compilerPackageFolder } from '../../src/runner/compiler/process.js';
import { settingsOf } from '../../src/runner/compiler/settings.js';
import { KataError } from '../../src/support/errors.js';
import { judge, kataWith, quizWith } from '../support/judging.js';

const libFolder = join(compilerPackageFolder(), 'lib');
const answerTo = async (program, compilerOptions = {}) =>
  (await judge.solve(quizWith(program, { compilerOptions }))).answer;

test("today's built-ins compile and run by default", async () => {
  const program = `
    console.log(Object.groupBy([1, 2, 3], (n) => (n % 2 ? 'odd' : 'even')).odd, Map.groupBy([1], String).size);
    console.log([...new Set([1, 2]).intersection(new Set([2]))], Iterator.from([1, 2]).drop(1).toArray());
    const { promise, resolve } = Promise.withResolvers<number>();
    resolve(4);
    console.log(await promise, await Array.fromAsync([promise]), await Promise.try(() => 5));`;
  expect(await answerTo(program)).toBe('[ 1, 3 ] 1\n[ 2 ] [ 2 ]\n4 [ 4 ] 5');
});

test.each([{}, { target: 'esnext' }, { target: 'es2022', lib: ['es2022', 'esnext.disposable'] }])(
  'decorators, accessor and using run under %j',
  async (options) => {
    const program = `
      const loud = (method: () => string, _: ClassMethodDecoratorContext) => () => method().toUpperCase();
      class Bell { accessor size = 2; @loud ring() { return 'ding'; } }
      {
        using _a = { [Symbol.dispose]: () => console.log('closed') };
        await using _b = { [Symbol.asyncDispose]: async () => console.log('flushed') };
        console.log(new Bell().ring(), new Bell().size);
      }`;
    expect(await answerTo(program, options)).toBe('DING 2\nflushed\nclosed');
  },
);

test('every value and method that the widest library declares is in the sandbox', async () => {
  const text = openLibrary(libFolder)(['esnext'])
    .map(([, source]) => source)
    .join('\n');
  const all = (source, pattern) => [...source.matchAll(pattern)].map((match) => match[1]);
  const bodies = (head) => all(text, new RegExp(`^${head}\\b.*\\{\\r?\\n([^]*?)^\\}`, 'gm')).join('\n');
  const methods = (name) => all(bodies(`interface ${name}`), /^ {4}(?!new)(\w+)[(<]/gm);
  const paths = all(text, /^declare (?:var|function|namespace) (\w+)/gm).flatMap((name) => [
    name,
    ...all(bodies(`interface ${name}Constructor`), /^ {4}(?:readonly )?"?(?!new)([\w$]+)"?[(<:]/gm).map(
      (member) => `${name}.${member}`,
    ),
    ...methods(name).map((method) =>
      /^(Math|JSON)$/.test(name) ? `${name}.${method}` : `${name}.prototype.${method}`,
    ),
    ...all(bodies(`declare namespace ${name}`), /^ {4}(?:var|const|function) (\w+)/gm).map((each) => `${name}.${each}`),
  ]);
  expect(paths).toEqual(expect.arrayContaining(['Set.prototype.union', 'Object.groupBy', 'Intl.Collator']));
  const program = `// @ts-nocheck
    const has = (path) => { try { return path.split('.').reduce((at, key) => at[key], globalThis) !== undefined; } catch { return false; } };
    console.log(${JSON.stringify([...new Set(paths)])}.filter((path) => path !== 'undefined' && !has(path)).join());`;
  expect(await answerTo(program, { target: 'esnext' })).toBe('');
});

describe("the compiler's folder", () => {
  const scratch = () => {
    const folder = mkdtempSync(join(tmpdir(), 'kata-lib-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    return folder;
  };

  test('gives the same files under another name', () => {
    const link = join(scratch(), 'link');
    symlinkSync(libFolder, link, 'junction');
    expect(openLibrary(link)(['es2024'])).toEqual(openLibrary(libFolder)(['es2024']));
  });

  test('is an error of the installation when a library is missing or empty', () => {
    const folder = scratch();
    expect(() => openLibrary(folder)(['es5'])).toThrow(KataError);
    writeFileSync(join(folder, 'lib.es5.d.ts'), '');
    expect(() => openLibrary(folder)(['es5'])).toThrow(/Cannot read the compiler's libraries.*empty/);
  });

  test('has every library that a kata may name, under a name from before es2025', () => {
    const { lib } = settingsOf(kataWith({ compilerOptions: { lib: LIBRARIES } }));
    expect(lib.join()).not.toMatch(/es202[5-9]/);
    expect(openLibrary(libFolder)(lib).length).toBeGreaterThan(60);
  });
});

test.each([
  ['{ lib: [es2024, es2024.objcet] }', /kata.md:5.*Did you mean "es2024.object"/],
  ['{ lib: [es2042] }', /"es2042" is none/],
  ['{ lib: [es2024.object] }', /without a whole edition/],
  ['{ strict: false, exactOptionalPropertyTypes: true }', /needs "strictNullChecks"/],
  ['{ strictNullChecks: false, strictPropertyInitialization: true }', /needs "strictNullChecks"/],
])('compilerOptions: %s is an error of the pack', (options, message) => {
  const source = `title: A\nkind: code\ndifficulty: 1\ncompilerOptions: ${options}`;
  expect(() => parseFrontMatter(source, 'kata.md')).toThrow(message);
});
