export function toEnv(
  prefix: string,
  settings: object,
): Record<string, string> {
  const env: Record<string, string> = {};
  for (const [key, value] of Object.entries(settings)) {
    env[`${prefix}_${key}`.toUpperCase()] = String(value);
  }
  return env;
}
