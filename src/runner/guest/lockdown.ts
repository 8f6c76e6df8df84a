import { allowOverriding } from './descriptors.js';
import { realGlobal } from './stand-ins.js';

export const FAKEABLE_GLOBALS = [
  'Date',
  'Intl',
  'performance',
  'queueMicrotask',
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'setImmediate',
  'clearImmediate',
];

// Primitives take no properties, and the engine's fast path for regular expressions needs plain methods.
const PLAIN: unknown[] = [realGlobal, String.prototype, Number.prototype, RegExp.prototype];

/** Freezes all that can be reached from `roots` and is not frozen yet. Inheritors may still override `prototypes`. */
export function freezeDeeply(roots: object[], prototypes: Set<unknown> = new Set()): void {
  const found = new Set<object>(roots);
  for (const object of found) {
    const descriptors = Reflect.ownKeys(object).map((key) => Object.getOwnPropertyDescriptor(object, key) ?? {});
    const reachable: unknown[] = [
      Object.getPrototypeOf(object),
      ...descriptors.flatMap(({ value, get, set }) => [value, get, set]),
    ];
    for (const value of reachable) if (Object(value) === value && !Object.isFrozen(value)) found.add(value as object);
    prototypes.add(Reflect.getOwnPropertyDescriptor(object, 'prototype')?.value);
  }
  // Tests may spy on the console, and no verdict depends on it.
  found.delete(realGlobal.console);
  for (const object of found) {
    if (prototypes.has(object) && !PLAIN.includes(object)) allowOverriding(object);
    Object.freeze(object);
  }
}

/** Freezes the global object and every built-in, since the assertions rely on them. */
export function lockDown(): void {
  // Their prototypes have no global name.
  const samples = [
    [][Symbol.iterator](),
    ''[Symbol.iterator](),
    new Map().keys(),
    new Set().keys(),
    ''.matchAll(/x/g),
    function* () {},
    async () => {},
    async function* () {},
    Reflect.get(realGlobal, 'Iterator').from({ next() {} }),
    Reflect.get(realGlobal, 'Iterator').from([]).map(String),
    Reflect.get(realGlobal, 'Iterator').concat?.([]),
    Reflect.get(realGlobal, 'Iterator').zip?.([]),
  ];
  const prototypes: object[] = samples.filter(Boolean).map(Object.getPrototypeOf);
  allowOverriding(realGlobal, FAKEABLE_GLOBALS);
  allowOverriding(Math, ['random']);
  allowOverriding(Date, ['now']);
  allowOverriding(performance, ['now']);
  freezeDeeply([realGlobal, ...prototypes], new Set(prototypes));
}
