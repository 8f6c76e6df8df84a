import { newArray } from '../java-types.js';
import { code } from '../tip.js';
import { BALANCED, type Habit, OPERAND, pattern } from './habit.js';
import { TYPE } from './java-declarations.js';

const BEFORE_VALUE = String.raw`(?<=(?:[=(,+\-*/?:[{]|\breturn|=>)\s*)`;

export const JAVA_EXPRESSIONS: Habit[] = [
  [
    pattern`${BEFORE_VALUE}\((${TYPE})\[\]\)\s*new\s+(?:\w+\[([^\]]+)\]|Array\((${BALANCED})\))`,
    ([, item = '', length, argument], { type }) => ({
      message: `No cast is needed: an array of any type can be made directly, as \`new Array<${type(item)}>(length)\` or as \`[]\`, which grows.`,
      write: `new Array<${type(item)}>(${length || argument})`,
    }),
  ],
  [
    pattern`${BEFORE_VALUE}\((int|long|double|float)\)\s*(${OPERAND}(?: / ${OPERAND})?)`,
    ([, kind, value = '']) =>
      kind === 'int' || kind === 'long'
        ? {
            message: 'There is one `number` type and no cast to `int`. `Math.trunc(x)` drops the fraction.',
            write: pattern`^Math\.(floor|ceil|round)\(${BALANCED}\)$`.test(value)
              ? value
              : `Math.trunc(${value.replace(pattern`^\((${BALANCED})\)$`, '$1')})`,
          }
        : { message: 'Remove the cast. Every `number` is a double already, and `/` keeps the fraction.', write: value },
  ],
  [
    pattern`${BEFORE_VALUE}\((${TYPE})\)\s*(?!(?:as|in|instanceof|satisfies)\b)(?=[\w"'[{])(${OPERAND}|\{\}|\[\])?`,
    ([, kind = '', value], { kata, type }) =>
      kata.allow.cast
        ? {
            message: `A cast is written after the value, with \`as ${type(kind)}\`, and checks nothing when the code runs.`,
            write: value && value !== 'new' ? `(${value} as ${type(kind)})` : undefined,
          }
        : {
            message: `Remove the cast ${code(`(${kind})`)}. After a test with \`typeof\` or \`instanceof\`, the value has the narrower type by itself. (TypeScript's cast, \`as\`, is not allowed in this kata.)`,
          },
  ],
  [
    /(?<=\b(?:case\s[^:]*|default\s*))->|(?<=(?:\breturn|=)\s*)switch(?=\s*\()/,
    () => ({
      message:
        'A case is written `case value:`, and ends with `return` or `break`. A `switch` is a statement and has no value.',
    }),
  ],
  [
    pattern`(?<=\b(?:function\b[^(]*|def\s+\w+)\(${BALANCED}\))\s*(?:->|=>)\s*(?=[\w[\]<>| ]+\{)`,
    () => ({ message: 'A return type follows a colon: `function name(): Type`.', write: ': ' }),
  ],
  [/(?<=[\w)]\s*)(?<!-)->/, () => ({ message: 'The arrow of a function is `=>`, not `->`.', write: '=>' })],
  [
    /([\w.]+)::(\w+)/,
    ([, owner = '', method]) => {
      // After a class's name, it may be a static method, one of the item, or one that only Java has.
      const isCallable = /^(?!System\.)[a-z]|^Math$/.test(owner);
      const call = method === 'new' ? `new ${owner}(x)` : isCallable ? `${owner}.${method}(x)` : '...';
      return {
        message: `There are no method references. Write an arrow function that does the work, in the form \`(x) => ${call}\`. To pass the same one twice, keep it in a field or a \`const\`.`,
      };
    },
  ],
  [
    pattern`\bnew\s+(${TYPE})\[\]\s*\{([^{}]*)\}`,
    ([, , items = '']) => ({
      message: 'An array is written as its items in square brackets: `[a, b]`.',
      write: `[${items.trim()}]`,
    }),
  ],
  [
    /\bnew\s+(int|long|double|float|boolean|char|number|string|[A-Z]\w*)\[([^[\]]+)\](?![[(])/,
    ([, item = '', length = ''], { type }) => ({
      message: `Arrays are not made with \`new\` and square brackets. Write ${code(newArray(type(item), length))}.`,
      write: newArray(type(item), length),
    }),
  ],
  [
    /\bnew\s+(ArrayList|LinkedList|ArrayDeque|(?:Hash|LinkedHash)(Map|Set))(<[^()]*>)?\(\)/,
    ([, name = '', kind, args], { isOwn, type }) => {
      const made = kind ? `new ${type(name + args)}()` : '[]';
      return isOwn(name) ? undefined : { message: `There is no ${code(name)}. Write ${code(made)}.`, write: made };
    },
  ],
  [/(?<=\w)<>(?=\()/, () => ({ message: 'There is no diamond. Write the type arguments between the brackets.' })],
  [
    /\binstanceof\s+([A-Z]\w*)\s+(?!(?:and|or|as)\b)([a-z]\w*)/,
    ([, kind = '', name = ''], { type }) => ({
      message: `${/^(string|number|boolean)$/.test(type(kind)) ? `Test with \`typeof value === '${type(kind)}'\`, and leave` : 'Leave'} out ${code(name)}: after the test, the value itself has the narrower type.`,
    }),
  ],
  [
    /\bnew\s+[A-Z]\w*(?:<[^()]*>)?\(\)\s*\{/,
    (_, { before }) =>
      /\b(if|while|for|extends)\b/.test(before)
        ? undefined
        : {
            message:
              'There are no anonymous subclasses. Write an object with the methods, `{ next() { ... } }`: its shape is enough.',
          },
  ],
  [
    /(?<![\w.])(\d+(?:\.\d+)?)[LfFdD]\b/,
    ([, digits]) => ({ message: 'A number has no suffix: there is one `number` type.', write: digits }),
  ],
  [
    /\btry\s*\(/,
    () => ({
      message:
        '`try` takes no resources. Declare each with `using name = ...`, which disposes of it at the end of the block, or release it in `finally`.',
    }),
  ],
  [
    /\}\s*catch\s*\(\s*\w+\s*:\s*(?!unknown|any)\w+\s*\)/,
    () => ({ message: 'A `try` has one `catch`, which names no class. Test the error inside it with `instanceof`.' }),
  ],
  [
    /(?<=^\s*)assert\s+(?=[\w!])/,
    () => ({
      message:
        'There is no `assert` statement. Write `if (!condition) throw new Error(...)`, or in a test, `expect(actual).toBe(expected)`.',
    }),
  ],
];
