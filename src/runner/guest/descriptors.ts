import { defineBuiltIns } from './host.js';

// Freezing a prototype would forbid `this.name = ...` or `object.toString = ...` on all that inherit from it.
// So its properties become accessors that allow just that, and that still describe themselves as plain values.
// Behind such an accessor, a test can also put a mock in place of a frozen function.
// This module loads first, because the formatter keeps the reflection functions that it finds.

const plainValues = new WeakMap<object, PropertyDescriptor>();
const realDescriptor = Object.getOwnPropertyDescriptor;

function plainValueOf(descriptor: PropertyDescriptor | undefined): PropertyDescriptor | undefined {
  return descriptor?.get && plainValues.get(descriptor.get);
}

function getOwnPropertyDescriptor(target: object, key: PropertyKey): PropertyDescriptor | undefined {
  const descriptor = realDescriptor(target, key);
  const plain = plainValueOf(descriptor);
  return plain ? { ...plain } : descriptor;
}

defineBuiltIns(Object, { getOwnPropertyDescriptor });

export function allowOverriding(owner: object, keys: PropertyKey[] = Reflect.ownKeys(owner)): void {
  for (const key of keys) {
    const descriptor = realDescriptor(owner, key);
    if (!descriptor?.writable || !descriptor.configurable) continue;
    const get = (): unknown => descriptor.value;
    plainValues.set(get, descriptor);
    Object.defineProperty(owner, key, {
      get,
      set(this: object, replacement: unknown) {
        if (this === owner) throw new TypeError(`Cannot assign to read only property '${String(key)}' of a built-in`);
        Object.defineProperty(this, key, { value: replacement, writable: true, enumerable: true, configurable: true });
      },
    });
  }
}

/** A view of `owner` through which its overridable properties can be replaced. Only tests may get hold of one. */
export function writableView<Owner extends object>(owner: Owner): Owner {
  const write = (key: PropertyKey, value: unknown): boolean => {
    const plain = plainValueOf(realDescriptor(owner, key));
    if (plain) plain.value = value;
    return plain !== undefined;
  };
  return new Proxy({} as Owner, {
    get: (_, key) => Reflect.get(owner, key),
    has: (_, key) => key in owner,
    getOwnPropertyDescriptor(_, key) {
      const descriptor = getOwnPropertyDescriptor(owner, key);
      return descriptor && { ...descriptor, configurable: true };
    },
    set: (_, key, value) => write(key, value) || Reflect.set(owner, key, value),
    defineProperty: (_, key, { value }) => write(key, value),
  });
}

export function isOverridable(owner: unknown, key: PropertyKey): owner is object {
  return Object(owner) === owner && plainValueOf(realDescriptor(owner, key)) !== undefined;
}
