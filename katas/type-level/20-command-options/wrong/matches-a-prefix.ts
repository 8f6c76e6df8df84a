// `startsWith` also accepts part of a name. Compare the whole name, with and
// without its `?`.
type Kind = 'flag' | 'count' | readonly string[];
type Spec = Record<string, Kind>;

type Value<K> = K extends readonly string[]
  ? K[number]
  : K extends 'flag'
    ? boolean
    : number;

type RequiredName<Key> = Key extends `${string}?` ? never : Key;
type OptionalName<Key> = Key extends `${infer Name}?` ? Name : never;

type Options<S> = {
  [Key in keyof S as RequiredName<Key>]: Value<S[Key]>;
} & {
  [Key in keyof S as OptionalName<Key>]?: Value<S[Key]>;
};

function convert(name: string, kind: Kind, text: string | undefined) {
  if (text === undefined) {
    if (kind === 'flag') return true;
  } else if (kind === 'count') {
    if (/^\d+$/.test(text)) return Number(text);
  } else if (kind !== 'flag' && kind.includes(text)) {
    return text;
  }
  throw new RangeError(`Bad value for --${name}`);
}

export function parseOptions<const S extends Spec>(
  spec: S,
  args: readonly string[],
): Options<S> {
  const options = new Map<string, unknown>();
  for (const arg of args) {
    const [, name, text] = /^--([^=?]+)(?:=(.*))?$/.exec(arg) ?? [];
    const key = Object.keys(spec).find(
      (key) =>
        name !== undefined && key.startsWith(name) && !name.endsWith('?'),
    );
    if (key === undefined) throw new RangeError(`Unknown: ${arg}`);
    options.set(name, convert(name, spec[key], text));
  }
  for (const [key, kind] of Object.entries(spec)) {
    if (options.has(key) || key.endsWith('?')) continue;
    if (kind !== 'flag') throw new RangeError(`--${key} is required`);
    options.set(key, false);
  }
  return Object.fromEntries(options) as Options<S>;
}
