/** What `forbid` and `require` can name, beside a member, and how a task says it. */
export const CONSTRUCTS = {
  raw: 'raw containers',
  loops: 'loops',
  for: '`for`',
  while: '`while`',
  let: '`let` or `var`',
  var: '`var`',
  recursion: 'recursion',
  if: '`if`',
  switch: '`switch`',
  ternary: '`? :`',
  try: '`try`',
  throw: '`throw`',
  class: '`class`',
  extends: '`extends` on a class',
  interface: '`interface`',
  enum: '`enum`',
  async: '`async`',
  await: '`await`',
  using: '`using`',
  generators: 'generators',
  spread: 'spread (`...`)',
  destructuring: 'destructuring',
  regex: 'regular expressions',
  generics: 'type parameters',
  overloads: 'overloads',
  guards: 'type guards',
  satisfies: '`satisfies`',
  'as-const': '`as const`',
  readonly: '`readonly`',
  keyof: '`keyof`',
  infer: '`infer`',
} as const;

export type Construct = keyof typeof CONSTRUCTS;

export const isConstruct = (name: string): name is Construct => Object.hasOwn(CONSTRUCTS, name);

/** `.sort` on anything, or `Object.groupBy` on that global. */
export const isMember = (name: string): boolean => /^([A-Za-z]+)?\.[A-Za-z_$][\w$]*$/.test(name);

/** As Markdown. */
export const constructText = (name: string): string => (isConstruct(name) ? CONSTRUCTS[name] : `\`${name}\``);
