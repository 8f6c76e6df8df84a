export function castMap<K, V>(source: unknown): Map<K, V> {
  return source as Map<K, V>;
}
