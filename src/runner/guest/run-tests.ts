import { type DeclaredTest, NAME_SEPARATOR } from '../sandbox/protocol.js';
import { type Body, collectSuites, type Declaration, type HookName, root } from './declare.js';
import { expect, finishAssertions, startAssertions } from './expect.js';

const DEFAULT_TIMEOUT = 5000;

interface Test extends DeclaredTest {
  declaration: Declaration;
  /** Outermost first. */
  suites: Declaration[];
}

let tests: Test[] = [];
const entered = new Map<Declaration, Promise<Body[]>>();

export async function collectTests(): Promise<void> {
  await collectSuites();
  const pathsBelow = (path: Declaration[], declaration: Declaration): Declaration[][] =>
    declaration.suite?.children.flatMap((child) => pathsBelow([...path, declaration], child)) ?? [
      [...path, declaration],
    ];
  const paths = pathsBelow([], root);
  const isChosen = (path: Declaration[]): boolean => path.some(({ only }) => only);
  const someChosen = paths.some(isChosen);
  tests = paths.map((path) => {
    const declaration = path.at(-1) ?? root;
    return {
      declaration,
      suites: path.slice(0, -1),
      name: path
        .slice(1)
        .map(({ name }) => name)
        .join(NAME_SEPARATOR),
      site: declaration.site,
      skipped: path.some(({ skip }) => skip) || (someChosen && !isChosen(path)),
      timeout: path.findLast(({ timeout }) => timeout)?.timeout ?? DEFAULT_TIMEOUT,
    };
  });
}

export function declaredTests(): DeclaredTest[] {
  return tests.map(({ name, site, skipped, timeout }) => ({ name, site, skipped, timeout }));
}

const hooksOf = (suites: Declaration[], name: HookName): Body[] =>
  suites.flatMap(({ suite }) => suite?.hooks[name] ?? []);

/** Runs hooks in order, and gives the clean-up functions that they return. */
async function runHooks(hooks: Body[]): Promise<Body[]> {
  const cleanUps: Body[] = [];
  for (const hook of hooks) {
    const returned = await hook();
    if (typeof returned === 'function') cleanUps.unshift(returned as Body);
  }
  return cleanUps;
}

/** Resolves only if the test and its hooks ran to their end. */
export async function runTest(index: number): Promise<void> {
  const test = tests[index];
  if (!test) throw new Error('The test was not declared this time.');
  const { suites, declaration } = test;
  startAssertions();
  let cleanUps: Body[] = [];
  try {
    for (const suite of suites) {
      if (!entered.has(suite)) entered.set(suite, runHooks(hooksOf([suite], 'beforeAll')));
      await entered.get(suite);
    }
    cleanUps = await runHooks(hooksOf(suites, 'beforeEach'));
    await (declaration.fails ? mustFail(runBody(declaration)) : runBody(declaration));
  } finally {
    await runHooks([...hooksOf(suites, 'afterEach').reverse(), ...cleanUps]);
    const next = tests.find((later, at) => at > index && !later.skipped);
    for (const suite of suites.filter((each) => !next?.suites.includes(each)).reverse()) {
      await runHooks([...hooksOf([suite], 'afterAll').reverse(), ...((await entered.get(suite)) ?? [])]);
    }
  }
}

async function runBody({ body }: Declaration): Promise<void> {
  await body?.({ expect });
  await finishAssertions();
}

function mustFail(running: Promise<void>): Promise<void> {
  return running.then(
    () => Promise.reject(new Error('This test was expected to fail')),
    () => {},
  );
}
