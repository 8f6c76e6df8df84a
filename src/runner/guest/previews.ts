import { defineBuiltIns, host } from './host.js';

// Node's formatter asks V8 what is inside promises and iterators. The build points it here instead.

export function promiseDetails(promise: unknown, pending: symbol, rejected: symbol): [symbol | undefined, unknown?] {
  const state = host.promiseState(promise);
  return state === 0 ? [pending] : [state === 2 ? rejected : undefined, host.promiseResult(promise)];
}

type Collection = Map<unknown, unknown> | Set<unknown>;
type Opener = (this: Collection) => Iterator<unknown>;

const origins = new WeakMap<object, { collection: Collection; open: Opener; isPairs: boolean }>();

export function trackIterators(): void {
  for (const prototype of [Map.prototype, Set.prototype]) {
    for (const name of ['keys', 'values', 'entries'] as const) {
      const open: Opener = prototype[name];
      defineBuiltIns(prototype, {
        [name](this: Collection) {
          const iterator = open.call(this);
          origins.set(iterator, { collection: this, open, isPairs: name === 'entries' });
          return iterator;
        },
      });
    }
  }
  defineBuiltIns(Map.prototype, { [Symbol.iterator]: Map.prototype.entries });
  defineBuiltIns(Set.prototype, { [Symbol.iterator]: Set.prototype.values, keys: Set.prototype.values });
}

/** Looking uses an iterator up, so it then continues from a twin at the same position. */
export function previewEntries(iterator: Iterator<unknown>, withKind?: boolean): unknown[] {
  const origin = origins.get(iterator);
  if (!origin) return withKind ? [[], false] : [];
  const rest = Array.from({ [Symbol.iterator]: () => iterator });
  if (rest.length > 0) {
    const twin = origin.open.call(origin.collection);
    for (let skip = origin.collection.size - rest.length; skip > 0; skip--) twin.next();
    defineBuiltIns(iterator, { next: () => twin.next() });
  }
  return [origin.isPairs ? rest.flat() : rest, origin.isPairs];
}
