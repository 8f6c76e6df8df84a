// `new Map()` with no type arguments takes any entry, so the compiler no
// longer checks that both guards ran.
type Guard<T> = (value: unknown) => value is T;

export function checkedCopy<K, V>(
  source: unknown,
  isKey: Guard<K>,
  isValue: Guard<V>,
): Map<K, V> {
  if (!(source instanceof Map)) throw new TypeError('Not a Map');
  const entries: Map<unknown, unknown> = source;
  const copy = new Map();
  for (const [key, value] of entries) {
    if (!isKey(key)) throw new TypeError('A key was refused');
    if (!isValue(value)) throw new TypeError('A value was refused');
    copy.set(key, value);
  }
  return copy;
}
