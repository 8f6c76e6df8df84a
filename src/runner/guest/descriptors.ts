import { defineBuiltIns } from './host.js';

// Freezing a prototype would forbid `this.name = ...` or `object.toString = ...` on all that inherit from it.
// So its properties become accessors that allow just that, and that still describe themselves as plain values.
// This module loads first, because the formatter keeps the reflection functions that it finds.

const plainValues = new WeakMap<object, PropertyDescriptor>();
const realDescriptor = Object.getOwnPropertyDescriptor;

function getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
  const descriptor = realDescriptor(target, key);
  const plain = descriptor?.get && plainValues.get(descriptor.get);
  return plain ? { ...plain } : descriptor;
}

defineBuiltIns(Object, { getOwnPropertyDescriptor });

export function allowOverriding(prototype: object): void {
  for (const key of Reflect.ownKeys(prototype)) {
    const descriptor = realDescriptor(prototype, key);
    if (!descriptor?.writable || !descriptor.configurable) continue;
    const { value } = descriptor;
    const get = (): unknown => value;
    plainValues.set(get, descriptor);
    Object.defineProperty(prototype, key, {
      get,
      set(this: object, replacement: unknown) {
        if (this === prototype)
          throw new TypeError(`Cannot assign to read only property '${String(key)}' of a built-in`);
        Object.defineProperty(this, key, { value: replacement, writable: true, enumerable: true, configurable: true });
      },
    });
  }
}
