import { allowOverriding } from './descriptors.js';
import { realGlobal } from './stand-ins.js';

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
  const builtIns = new Set<object>([realGlobal, ...samples.filter(Boolean).map(Object.getPrototypeOf)]);
  const prototypes = new Set<unknown>(builtIns);
  for (const builtIn of builtIns) {
    const descriptors: PropertyDescriptor[] = Reflect.ownKeys(builtIn).map(
      (key) => Reflect.getOwnPropertyDescriptor(builtIn, key) ?? {},
    );
    const reachable: unknown[] = [
      Object.getPrototypeOf(builtIn),
      ...descriptors.flatMap(({ value, get, set }) => [value, get, set]),
    ];
    for (const value of reachable) if (Object(value) === value) builtIns.add(value as object);
    prototypes.add(Reflect.getOwnPropertyDescriptor(builtIn, 'prototype')?.value);
  }
  // Primitives take no properties, and the engine's fast path for regular expressions needs plain methods.
  for (const plain of [realGlobal, String.prototype, Number.prototype, RegExp.prototype]) prototypes.delete(plain);
  // Tests may spy on the console, and no verdict depends on it.
  builtIns.delete(realGlobal.console);
  for (const builtIn of builtIns) {
    if (prototypes.has(builtIn)) allowOverriding(builtIn);
    Object.freeze(builtIn);
  }
}
