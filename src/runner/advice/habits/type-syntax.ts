import { code } from '../tip.js';
import { BALANCED, type Habit, pattern } from './habit.js';

/** The syntax of values, or of other languages, in a type. */
export const TYPE_SYNTAX: Habit[] = [
  [
    /(?<=\bextends [\w'[\]<> |]+ )(\|\||&&)(?= [\w[\]]+ extends )/,
    ([written]) => ({
      message: `A conditional type has one \`extends\`. ${written === '||' ? 'For either of several types, test against their union: `T extends A | B`.' : 'For two tests, put the second conditional type in the first branch of the first.'}`,
    }),
  ],
  [
    /(?<=[(,] ?\w+: (?:readonly \(|\w+<))([A-Z]\w*) extends (\w+)(?=[>)])/,
    ([written = '', name = '']) => ({
      message: `A bound goes where the type parameter is declared, in the angle brackets after the function's name: ${code(written)}. Here, write only ${code(name)}.`,
    }),
  ],
  [
    /(?<=\b(?:const|let) \w+)<[A-Z][\w, ]*>(?= ?[:=])/,
    ([written = '']) => ({
      message: `A variable has no type parameters. They belong to the function or its type, just before its parentheses: ${code(`${written}(...) => ...`)}.`,
    }),
  ],
  [
    /\|\||&&/,
    ([written = ''], { scope, before }) =>
      scope === 'interface' ||
      (/^\s*(export )?type \w|(\bfunction .*[(,] ?\w+\??|\)|\b(let|const) \w+): [\w'"[\]<> |]+$/.test(before) &&
        !before.includes(' ? '))
        ? { message: `Between types it is a single ${code(written.charAt(0))}.`, write: written.charAt(0) }
        : undefined,
  ],
  [
    /(?<=\b(?:function|class|interface|type) \w+<(?:[\w ]+, )*\w+)(?::| in(?= keyof))/,
    () => ({ message: 'The bound of a type parameter is written with `extends`.', write: ' extends' }),
  ],
  [/(?<=\[\w+ )of(?= keyof )/, () => ({ message: 'A mapped type goes through its keys with `in`.', write: 'in' })],
  [
    pattern`(?<=(?:^|[{;])\s*(?:readonly )?\w+\??: \(${BALANCED}\)):(?!.*=>)`,
    (_, { scope }) =>
      scope === 'interface' ? { message: 'In a function type, the result comes after `=>`.', write: ' =>' } : undefined,
  ],
  [
    /(?<=\b(?:const|let) \w+:? )satisfies(?= \w)/,
    () => ({
      message: '`satisfies` goes after the value, and not after the name: `const name = { ... } satisfies Type`.',
    }),
  ],
  [
    /(?<=\): (?:asserts )?\w+ is )(?:not\b|!)|(?<=\): asserts \w+ )!==?/,
    () => ({
      message:
        'This takes `is` and a type, and a type cannot be negated. `NonNullable<T>` is `T` without `null` and `undefined`, and `Exclude<T, U>` is `T` without `U`.',
    }),
  ],
  [
    /(?<=[\w>\]] )(?:===?|instanceof)(?= [\w'"]+ \? )/,
    ([written = ''], { scope, before }) =>
      scope === 'interface' || /^\s*(export )?type \w/.test(before)
        ? {
            message: `Types are not compared with ${code(written)}. A conditional type tests with \`extends\`.`,
            write: 'extends',
          }
        : undefined,
  ],
];
