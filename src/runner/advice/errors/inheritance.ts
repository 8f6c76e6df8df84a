import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { code, inside } from '../tip.js';
import type { Entry } from './site.js';

/** What a class extends or implements. */
export const INHERITANCE: Entry[] = [
  [[1244, 1253], () => 'Only an abstract class can have abstract members. Write `abstract class`.'],
  [[2511], () => 'An abstract class cannot be made with `new`. Make a subclass that has the missing members.'],
  [
    [2720],
    ({ node, quoted }) => ({
      message: `\`implements\` inherits nothing. To build on the class ${code(quoted[1] ?? '')}, write \`extends\`.`,
      explains: (error) => [2335, 4112].includes(error.code) && inside(node.parent)(error),
    }),
  ],
  [[2689], ({ node }) => `${code(node)} is an interface. A class \`implements\` it, and \`extends\` only a class.`],
  [
    [2420, 2515, 2654, 2655],
    ({ error, node, quoted: [, promised = ''] }) => {
      if (promised === 'Error' && error.code === 2420)
        return '`implements` inherits nothing. An error class `extends Error`.';
      if (promised.startsWith('Iterator<') && /\*\s*\[Symbol\.iterator\]/.test(node.parent.getText()))
        return 'An `Iterator` has `next()` itself. A class that hands one out from `[Symbol.iterator]()` is an `Iterable`.';
      if (/'\[Symbol\.iterator\]' is missing|member '?\[Symbol\.iterator\]/.test(error.message))
        return 'An iterable has a method named `[Symbol.iterator]`, brackets and all. The shortest is a generator: `*[Symbol.iterator]() { yield ...; }`.';
      if (/is private in type/.test(error.message)) return 'What an interface promises must be public.';
      return (
        /missing|does not implement/.test(error.message) &&
        'The class lacks members that it has promised; the compiler names them below.'
      );
    },
  ],
  [
    [2416, 2423, 2425, 2426, 2610, 2611],
    ({ node, error }) => {
      if (node.getText() === 'next' && /IteratorResult/.test(error.message))
        return '`next()` must return `{ done: false, value }`, or `{ done: true, value: undefined }` at the end. There is no `hasNext`.';
      if (error.code === 2425 && node.parent.getText().includes(`super.${node.getText()}(`))
        return {
          message: `In the base class ${code(node)} is a field, which \`super\` cannot reach. Make it a method there.`,
          explains: ({ code: number }) => number === 2855,
        };
      return error.code === 2416 && !/Type '\(.*=>.*' is not assignable to type '[^(<]/.test(error.message)
        ? `${code(node)} must fit what it overrides or implements: accept at least the same parameters, and return the same type or a narrower one. Copy the signature from there.`
        : `${code(node)} must be the same kind of member as the one that it overrides: a method for a method, and a field or getter (\`get ${node.getText()}()\`) for a property.`;
    },
  ],
  [[4114, 4115], ({ node }) => `${code(node)} replaces a member of the base class. Put \`override\` before it.`],
  [[4112], () => '`override` is for members of a class after `extends`, and this class extends none.'],
  [
    [2341, 18013],
    ({ node }) =>
      `${code(node)} is private: only its own class can reach it, and not even a subclass. See what that class offers that is \`public\`${closest(node, ts.isClassDeclaration)?.heritageClauses ? ' or `protected`' : ''}.`,
  ],
  [
    [2415],
    ({ error, quoted }) =>
      error.message.includes(`is private in type '${quoted[0]}' but not in`) &&
      'An override cannot be less visible than the member that it replaces.',
  ],
  [
    [2840],
    ({ node }) => ({
      message: `Only a type alias can build on a primitive: ${code(`type ${closest(node, ts.isInterfaceDeclaration)?.name.text} = ${node.getText()} & { ... }`)}.`,
      explains: ({ code: number }) => number === 2352,
    }),
  ],
];
