import { format, objDisplay } from '@vitest/utils/display';

export type Body = (...args: unknown[]) => unknown;
export type HookName = 'beforeAll' | 'afterAll' | 'beforeEach' | 'afterEach';

interface Modifiers {
  skip?: boolean;
  only?: boolean;
  fails?: boolean;
  timeout?: number;
}

/** A test, or a suite with what its body declared. */
export interface Declaration extends Modifiers {
  name: string;
  body: Body | undefined;
  site: number;
  suite?: { children: Declaration[]; hooks: Record<HookName, Body[]> };
}

const emptySuite = (): Required<Declaration>['suite'] => ({
  children: [],
  hooks: { beforeAll: [], afterAll: [], beforeEach: [], afterEach: [] },
});

export const root: Declaration = { name: '', body: undefined, site: -1, suite: emptySuite() };
let current: Declaration | undefined = root;
let currentSite = -1;

function openSuite(): Required<Declaration>['suite'] {
  if (!current?.suite) throw new Error('Tests and hooks cannot be declared inside a test.');
  return current.suite;
}

export function atSite<T>(site: number, declarer: T): T {
  currentSite = site;
  return declarer;
}

export function hook(name: HookName): (body: Body) => void {
  return (body) => void openSuite().hooks[name].push(body);
}

/** `test` or `describe`, with their chainable modifiers. */
export function declarer(isSuite: boolean, modifiers: Modifiers = {}): Body {
  const declare = (name: unknown, ...rest: unknown[]): void => {
    const body = rest.find((argument): argument is Body => typeof argument === 'function');
    const options = rest.find((argument) => typeof argument !== 'function');
    openSuite().children.push({
      ...modifiers,
      ...(typeof options === 'number' ? { timeout: options } : (options as Modifiers | undefined)),
      ...(isSuite && { suite: emptySuite() }),
      ...(!body && { skip: true }),
      name: String(name),
      body,
      site: currentSite,
    });
  };
  const forRows = (spreads: boolean) => (rows: unknown[]) => (name: string, body: Body, timeout?: number) => {
    rows.forEach((row, index) => {
      const cells = Array.isArray(row) ? row : [row];
      declare(
        rowTitle(name, cells, index),
        () => (spreads && rows.every(Array.isArray) ? body(...cells) : body(row)),
        timeout,
      );
    });
  };
  const modified = (more: Modifiers): Body => declarer(isSuite, { ...modifiers, ...more });
  return Object.defineProperties(declare, {
    each: { value: forRows(true) },
    for: { value: forRows(false) },
    skip: { get: () => modified({ skip: true }) },
    todo: { get: () => modified({ skip: true }) },
    only: { get: () => modified({ only: true }) },
    fails: { get: () => modified({ fails: true }) },
    concurrent: { value: declare },
    sequential: { value: declare },
    skipIf: { value: (condition: unknown) => modified(condition ? { skip: true } : {}) },
    runIf: { value: (condition: unknown) => modified(condition ? {} : { skip: true }) },
  });
}

function rowTitle(template: string, cells: unknown[], index: number): string {
  let next = 0;
  return template.replace(/%[%#$sdifjoO]|\$(\w+(?:\.\w+)*)/g, (placeholder, path: string | undefined) => {
    if (path === undefined)
      return (
        { '%%': '%', '%#': String(index), '%$': String(index + 1) }[placeholder] ?? format(placeholder, cells[next++])
      );
    const start = /^\d/.test(path) ? cells : cells[0];
    if (typeof start !== 'object' || start === null) return placeholder;
    return objDisplay(path.split('.').reduce<unknown>((value, key) => Reflect.get(Object(value), key), start));
  });
}

/** Like Vitest, runs a suite's body only after the file, or the body around it, has finished. */
export async function collectSuites(declaration: Declaration = root): Promise<void> {
  current = declaration;
  await declaration.body?.();
  for (const child of declaration.suite?.children ?? []) if (child.suite) await collectSuites(child);
  current = undefined;
}
