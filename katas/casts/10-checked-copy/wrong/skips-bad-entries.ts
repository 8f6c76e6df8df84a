// Leaving out a bad entry makes the type true but hides the fault: a setting
// vanishes, and nobody is told.
type Guard<T> = (value: unknown) => value is T;

export function checkedCopy<K, V>(
  source: unknown,
  isKey: Guard<K>,
  isValue: Guard<V>,
): Map<K, V> {
  if (!(source instanceof Map)) throw new TypeError('Not a Map');
  const entries: Map<unknown, unknown> = source;
  const copy = new Map<K, V>();
  for (const [key, value] of entries) {
    if (isKey(key) && isValue(value)) copy.set(key, value);
  }
  return copy;
}
