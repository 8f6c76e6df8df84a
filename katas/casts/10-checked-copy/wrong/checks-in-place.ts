// This checks the plug-in's map and hands the same map back, so the plug-in
// can still add a bad entry afterwards.
type Guard<T> = (value: unknown) => value is T;

export function checkedCopy<K, V>(source: unknown, isKey: Guard<K>, isValue: Guard<V>): Map<K, V> {
  const fits = (map: unknown): map is Map<K, V> =>
    map instanceof Map && [...map].every(([key, value]) => isKey(key) && isValue(value));
  if (!fits(source)) throw new TypeError('Not such a Map');
  return source;
}
