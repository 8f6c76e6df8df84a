type Name<Prefix extends string, Key> =
  Uppercase<`${Prefix}_${Key & string}`>;

type Env<Prefix extends string, Settings> = {
  [Key in keyof Settings as Name<Prefix, Key>]: string;
};

export function toEnv<Prefix extends string, Settings extends object>(
  prefix: Prefix,
  settings: Settings,
): Env<Prefix, Settings> {
  const env: Record<string, string> = {};
  for (const [key, value] of Object.entries(settings)) {
    if (value === undefined) continue;
    env[`${prefix}_${key}`.toUpperCase()] = String(value);
  }
  return env as Env<Prefix, Settings>;
}
