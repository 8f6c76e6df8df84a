import type { Kata, TestFile } from '../kata/kata.js';
import type { Compilation, Setup, Sources } from './compiler/programs.js';
import { settingsOf } from './compiler/settings.js';
import { syntaxTree } from './compiler/syntax.js';
import { moduleOf } from './modules.js';
import type { Module } from './sandbox/protocol.js';
import { disarmExpectedErrors, type ExpectedError, findExpectedErrors } from './tests/expected-errors.js';
import { findSites, markSites, type Site } from './tests/sites.js';

// What is worked out once for a kata, and reused for every attempt at it.

export interface PreparedTest extends TestFile {
  module: string;
  sites: Site[];
  expectedErrors: ExpectedError[];
}

export interface Prepared {
  tests: PreparedTest[];
  /** The JavaScript of the tests and given files. */
  modules: Record<string, Module>;
}

const setups = new WeakMap<Kata, Setup>();
const preparations = new WeakMap<Kata, Prepared>();

export function testSources(kata: Kata, appended = ''): Sources {
  return Object.fromEntries(
    kata.files.tests.map(({ name, source }) => [name, disarmExpectedErrors(source) + appended]),
  );
}

export function setupOf(kata: Kata): Setup {
  const setup = setups.get(kata) ?? {
    settings: settingsOf(kata),
    files: { ...kata.files.given, ...testSources(kata) },
  };
  setups.set(kata, setup);
  return setup;
}

export async function prepare(kata: Kata, compilation: Compilation): Promise<Prepared> {
  const known = preparations.get(kata);
  if (known) return known;
  const modules: Record<string, Module> = {};
  const prepareTest = async (test: TestFile): Promise<PreparedTest> => {
    const module = moduleOf(test.name);
    const sites = findSites(await syntaxTree(compilation, test.name), test.source.length);
    if (kata.run) {
      modules[module] = {
        code: await compilation.transpile(markSites(test.source, sites)),
        role: test.hidden ? 'hidden-test' : 'test',
      };
    }
    return { ...test, module, sites, expectedErrors: findExpectedErrors(test.source) };
  };
  const prepareGiven = async ([name, source]: [string, string]): Promise<void> => {
    if (name.endsWith('.d.ts')) return;
    modules[moduleOf(name)] = {
      code: name.endsWith('.js') ? source : await compilation.transpile(source),
      role: 'code',
    };
  };
  const [tests] = await Promise.all([
    Promise.all(kata.files.tests.map(prepareTest)),
    ...Object.entries(kata.files.given).map(prepareGiven),
  ]);
  preparations.set(kata, { tests, modules });
  return { tests, modules };
}
