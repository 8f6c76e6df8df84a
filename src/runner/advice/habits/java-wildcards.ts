import type { Kata } from '../../../kata/kata.js';
import { referenceText, retyping, taskMayWant } from '../against-task.js';
import { code } from '../tip.js';
import type { Habit, Reading } from './habit.js';

/** Where the plain array type is the very fault that the task is about. */
const withoutInference = (kata: Kata, bound: string): Reading | undefined =>
  referenceText(kata).includes(`NoInfer<${bound}>`)
    ? {
        message: `There are no wildcards. For items that must fit ${code(bound)} and have no say in what it is, write ${code(`NoInfer<${bound}>`)}.`,
      }
    : undefined;

/** Java's wildcards and bounds. */
export const JAVA_WILDCARDS: Habit[] = [
  [
    /(?<=\binstanceof\s+\w+)<[?,\s]+>/,
    () => ({ message: 'There are no wildcards, and `instanceof` takes the class alone.', write: '' }),
  ],
  [
    /\b(?:List|ArrayList|Collection|Array|ReadonlyArray)<\s*\?(?:\s*extends\s+(\w+))?\s*>/,
    ([written = '', bound], { kata, type, isOwn }) => {
      const uninferred = withoutInference(kata, bound ?? '');
      if (uninferred) return uninferred;
      const array = `readonly ${type(bound || 'unknown')}[]`;
      return isOwn(written.replace(/<.*/, ''))
        ? undefined
        : {
            message: `There are no wildcards. An array that you only read from is ${code(array)}, and arrays of subtypes fit it.`,
            write: array,
          };
    },
  ],
  [
    /\(\s*\?\s*extends\s+(\w+)\s*\)(?=\[\])/,
    ([, bound = ''], { kata }) =>
      withoutInference(kata, bound) ?? {
        message: `There are no wildcards. Arrays of subtypes fit ${code(`${bound}[]`)} as it is.`,
        write: bound,
      },
  ],
  [
    /(?<=[<,]\s*)\?\s*(extends|super)\s+(?=(\w+))/,
    ([, direction, bound = ''], { kata, before, isOwn }) => {
      const [verb, other] = direction === 'super' ? ['take', 'wider'] : ['give', 'narrower'];
      const [, name = ''] = /(\w+)<[^<]*$/.exec(before) ?? [];
      // An alias of the plain type would be no new type.
      const isPlainEnough =
        !/\btype \w+.* = \w+<$/.test(before) && taskMayWant(kata, new RegExp(`(:|extends|readonly) ${name}<`));
      return isOwn(name) && !isPlainEnough
        ? {
            message: `There are no wildcards. A ${other} type fits in place of ${code(bound)} by itself, as long as the members only ${verb} a ${code(bound)}. If some do the opposite, declare a type without those.`,
          }
        : {
            message: `There are no wildcards. Write plain ${code(bound)}: the compiler works out from its use whether a ${other} type fits.`,
            write: '',
          };
    },
  ],
  [
    /(?<=\w<(?:[\w\s]+,)*\s*)\?(?=\s*[>,])/,
    () => ({
      message:
        'There is no `?` wildcard. Use `unknown` for a type that you only read, or `never` for one that you only pass in. If the type does both, keep only the members that you need, as with `Pick`.',
    }),
  ],
  [
    /(?<=[<,]\s*[A-Z]\w*\s+)super(?=\s+\w)/,
    (_, { kata, scope }) => ({
      message: `There are no lower bounds. ${
        // The narrow type is then the class's, which a method cannot bound.
        scope === 'class'
          ? retyping(
              kata,
              /\bthis: /,
              'A method can take a `this` parameter, whose type says what this object must fit.',
            )
          : 'Turn it round with a second type parameter: `<Wide, Narrow extends Wide>`.'
      }`.trim(),
    }),
  ],
  [
    /(?<=<\s*[A-Z]\w*\s+)implements(?=\s)/,
    () => ({ message: 'A bound is always written with `extends`.', write: 'extends' }),
  ],
];
