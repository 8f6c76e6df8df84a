import { visibleData } from '../kata/folder.js';
import type { Files, Kata, TestFile } from '../kata/kata.js';
import type { Compilation, Setup, Sources } from './compiler/programs.js';
import { settingsOf } from './compiler/settings.js';
import { syntaxTree } from './compiler/syntax.js';
import { LIBRARIES, TEST_SPECIFIERS } from './libraries.js';
import { moduleOf } from './modules.js';
import type { Module } from './sandbox/protocol.js';
import type { SessionOptions } from './sandbox/session.js';
import { TEST_GLOBALS_TYPINGS, testTypings } from './test-typings.js';
import { disarmExpectedErrors, type ExpectedError, findExpectedErrors } from './tests/expected-errors.js';
import { hasFixedTests } from './tests/fixed.js';
import { callsGlobal, helpersAmong, importsOf } from './tests/helpers.js';
import { findSites, type Site } from './tests/sites.js';
import { GLOBAL_NAMES, testModule } from './tests/test-modules.js';

// What is worked out once for a kata, and reused for every attempt at it.

export interface PreparedTest extends TestFile {
  module: string;
  sites: Site[];
  expectedErrors: ExpectedError[];
  sourceMap: string;
  isFixed: boolean;
}

export interface Prepared {
  tests: PreparedTest[];
  /** The JavaScript of the tests, their helpers and the given files. */
  modules: Record<string, Module>;
  /** The kata's packages and data, for `createSession`. */
  supplies: SessionOptions;
  /** Which tests there are cannot depend on the learner's code. */
  isFixed: boolean;
}

const setups = new WeakMap<Kata, Setup>();
const preparations = new WeakMap<Kata, Prepared>();

export function testSources(kata: Kata, appended = ''): Sources {
  return Object.fromEntries(
    kata.files.tests.map(({ name, source }) => [name, disarmExpectedErrors(source) + appended]),
  );
}

const inNodeModules = (files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`node_modules/${path}`, text]));

/** The declarations that these tests need beyond Vitest's. Tests that are not known yet may need any. */
function typingsForTests(sources: string[] | undefined): Files {
  const usesGlobals = sources?.some((source) => callsGlobal(source, GLOBAL_NAMES)) ?? true;
  const mentions = (specifier: string): boolean =>
    sources?.some((source) => source.includes(`'${specifier}'`) || source.includes(`"${specifier}"`)) ?? true;
  if (!usesGlobals && !TEST_SPECIFIERS.some((specifier) => specifier !== 'vitest' && mentions(specifier))) return {};
  const globals = `import '${TEST_GLOBALS_TYPINGS.replace('.d.ts', '')}';`;
  return { ...inNodeModules(testTypings()), ...(usesGlobals && { '.test-globals.ts': globals }) };
}

export function setupOf(kata: Kata): Setup {
  let setup = setups.get(kata);
  if (!setup) {
    const { given, helpers, packages, implementations } = kata.files;
    const tests = { ...helpers, ...testSources(kata) };
    const testTexts = [...Object.values(tests), ...[...helpersAmong(given)].map((name) => given[name] ?? '')];
    const typings = typingsForTests(implementations ? undefined : testTexts);
    setup = {
      settings: settingsOf(kata),
      files: { ...inNodeModules(packages?.typings ?? {}), ...typings, ...given, ...tests },
    };
    setups.set(kata, setup);
  }
  return setup;
}

export async function prepare(kata: Kata, compilation: Compilation): Promise<Prepared> {
  const known = preparations.get(kata);
  if (known) return known;
  const { given, helpers = {}, packages, data, hiddenData } = kata.files;
  const visibleHelpers = helpersAmong(given);
  const modules: Record<string, Module> = {};

  const prepareTest = async (test: TestFile): Promise<PreparedTest> => {
    const module = moduleOf(test.name);
    const file = await syntaxTree(compilation, test.name);
    const sites = findSites(file, test.source.length);
    const emitted = kata.run ? await testModule(compilation, test.source, file, sites) : undefined;
    if (emitted) modules[module] = { code: emitted.code, role: test.hidden ? 'hidden-test' : 'test' };
    const isFixed = !kata.run || hasFixedTests(file, sites);
    const expectedErrors = findExpectedErrors(test.source);
    return { ...test, module, sites, expectedErrors, sourceMap: emitted?.sourceMap ?? '', isFixed };
  };
  const prepareOther = async ([name, source]: [string, string]): Promise<void> => {
    if (name.endsWith('.d.ts')) return;
    const role = Object.hasOwn(helpers, name) ? 'hidden-test' : visibleHelpers.has(name) ? 'test' : 'code';
    const compiled = async (): Promise<string> =>
      role === 'code'
        ? (await compilation.transpileWithMap(source)).code
        : (await testModule(compilation, source, await compilation.program.getSourceFile(compilation.pathOf(name)), []))
            .code;
    modules[moduleOf(name)] = { code: role === 'code' && name.endsWith('.js') ? source : await compiled(), role };
  };
  const [tests] = await Promise.all([
    Promise.all(kata.files.tests.map(prepareTest)),
    ...Object.entries({ ...given, ...helpers }).map(prepareOther),
  ]);

  const imported = Object.values(modules).flatMap(({ code }) => importsOf(code));
  const preloads = LIBRARIES.flatMap(({ source, specifiers }) => (source ? specifiers : [])).filter((specifier) =>
    imported.includes(specifier),
  );
  const prepared = {
    tests,
    modules,
    supplies: { packages, preloads, data: hiddenData ? visibleData(kata.files) : data, dataWithHidden: data },
    isFixed: tests.every((test) => test.isFixed),
  };
  preparations.set(kata, prepared);
  return prepared;
}
