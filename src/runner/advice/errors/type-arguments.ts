import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { retyping } from '../against-task.js';
import { code, replace } from '../tip.js';
import { type Entry, typeParameter } from './site.js';

/** Type arguments, and where a type parameter may stand. */
export const TYPE_ARGUMENTS: Entry[] = [
  [
    [2344],
    ({ node }) => {
      const owner = node.parent.getText();
      if (owner.startsWith('vi.fn<'))
        return 'The type argument of `vi.fn` is the type of the whole function, `(...) => Result`. Without one, it is inferred.';
      return (
        /^(Parameters|ReturnType)</.test(owner) &&
        ts.isIndexedAccessTypeNode(node) &&
        `Nothing here promises that ${code(node)} is a function. A conditional type can test it and take it apart at once: ${code('F extends (...args: infer Args) => infer Result ? ... : never')}.`
      );
    },
  ],
  [
    [2344],
    ({ node }) =>
      ts.isTupleTypeNode(node) &&
      /^(Omit|Pick|Record)</.test(node.parent.getText()) && {
        message: 'Several keys are a union, joined with `|`, and not a list.',
        edits: replace(node, node.elements.map((each) => each.getText()).join(' | ')),
      },
  ],
  [
    [2344],
    ({ quoted: [from = '', to = ''], nodes, node }) => {
      const own = closest(
        node,
        (each) => ts.isFunctionDeclaration(each) || ts.isTypeAliasDeclaration(each),
      )?.typeParameters?.find(({ name }) => name.text === from);
      const used = ts.isTypeReferenceNode(node.parent.parent) && node.parent.parent.typeName.getText();
      return (
        own?.constraint &&
        nodes.some((each) => ts.isTypeAliasDeclaration(each) && each.name.text === used) &&
        `Here it is ${code(own)}, and ${code(used || '')} asks for ${code(to)} in that place. The two bounds must agree.`
      );
    },
  ],
  [
    [2344],
    ({ quoted: [from = '', to = ''], nodes, kata }) =>
      typeParameter({ nodes }, from) &&
      retyping(
        kata,
        /[<,]\s*\w+ extends /,
        `Nothing promises that ${code(from)} fits here. If it always must, say so where you declare it: ${code(`${from} extends ${to}`)}.`,
      ),
  ],
  [
    [2314, 2707],
    ({ node, error, quoted: [type = ''] }) => {
      const given = closest(node, ts.isTypeReferenceNode)?.typeArguments?.length ?? 0;
      if (given === 0)
        return `There are no raw types. Give all the type arguments, ${type.includes('<') ? `as in ${code(type)}, with your own types in the brackets` : 'in angle brackets'}.`;
      return /^(Omit|Pick|Exclude|Extract)\b/.test(type) && given > 2
        ? "Several keys go in as one type argument, joined with `|`: `'a' | 'b'`."
        : `This gives ${given} type argument${given > 1 ? 's' : ''}, and ${code(type)} ${/requires .*\d/.exec(error.message)?.[0]}.`;
    },
  ],
  [
    [2315],
    ({ quoted: [name = ''] }) => name === 'Function' && 'A function type is written as an arrow: `(value: T) => R`.',
  ],
  [[2558, 2743], () => 'Give one type argument for each type parameter, or none at all, and the compiler infers them.'],
  [
    [2302],
    ({ node }) => {
      const method = closest(node, ts.isMethodDeclaration)?.name.getText();
      return `A static member belongs to no instance, so it cannot use the class's ${code(node)}.${method ? ` Give the method its own: ${code(`static ${method}<${node.getText()}>(...)`)}.` : ''}`;
    },
  ],
  [
    [2636],
    () =>
      '`out` allows the type parameter only in what comes out (results, read-only properties), and `in` only in what goes in (parameters).',
  ],
  [
    [1274],
    () => '`in` and `out` belong only on the type parameters of a class, an interface or a type alias. Remove it here.',
  ],
  [
    [1338],
    () => '`infer` works only after `extends` in a conditional type: `T extends Box<infer Item> ? Item : never`.',
  ],
  [
    [1354],
    () =>
      '`readonly` stands only before an array type, which ends in `[]`, or a tuple. For the properties of an object there is `Readonly<...>`.',
  ],
  [[2456], () => 'A type may refer to itself only inside an object, an array or a branch of a conditional type.'],
  [
    [2574],
    (site) => {
      const name = site.node.getText().replace('...', '');
      return (
        typeParameter(site, name) && {
          message: `Only an array or a tuple can be spread, and ${code(name)} could be any type. Say so where it is declared: ${code(`${name} extends unknown[]`)}.`,
          explains: ({ message }) => message.split(/\W+/).includes(name),
        }
      );
    },
  ],
];
