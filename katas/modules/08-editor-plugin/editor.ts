export interface Settings {
  fontSize: number;
}

let values: Partial<Settings> = {};

export function get<K extends keyof Settings>(key: K): Settings[K] | undefined {
  return values[key];
}

export function set<K extends keyof Settings>(
  key: K,
  value: Settings[K],
): void {
  values[key] = value;
}

export function reset(): void {
  values = {};
}
