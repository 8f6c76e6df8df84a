type Kind = 'flag' | 'count' | readonly string[];
type Spec = Record<string, Kind>;

export function parseOptions(
  spec: Spec,
  args: readonly string[],
): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const arg of args) {
    const [name, value] = arg.slice(2).split('=');
    options[name] = value ?? true;
  }
  return options;
}
