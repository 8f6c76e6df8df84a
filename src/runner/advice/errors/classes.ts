import * as ts from 'typescript/ast';
import { closest, descendants } from '../../compiler/syntax.js';
import { retyping } from '../against-task.js';
import { code, inside, prefix, replace, spanOf } from '../tip.js';
import { accessOf, contains, declarationOf, functionAround, isFunction, operatorOf } from '../tree.js';
import { type Entry, NO_MEMBER } from './site.js';

export const CLASSES: Entry[] = [
  [
    [2564, 2364, 1451],
    ({ node, nodes }) => {
      const name = node.getText();
      const bare = nodes
        .filter(ts.isBinaryExpression)
        .find(
          (each) =>
            operatorOf(each) === '=' && each.left.getText() === name && closest(each, ts.isConstructorDeclaration),
        )?.left;
      const place = bare ?? (ts.isPrivateIdentifier(node) && !ts.isPropertyDeclaration(node.parent) ? node : undefined);
      return (
        place && {
          message: `A field is always reached through \`this\`. Write ${code(`this.${name}`)}.`,
          at: spanOf(place),
          edits: prefix(place, 'this.'),
        }
      );
    },
  ],
  [
    [2848],
    () =>
      'Type arguments are gone when the code runs, so `instanceof` cannot test them. Test the class alone, and then its items.',
  ],
  [[2348], ({ node }) => ({ message: 'A class is called with `new`.', edits: prefix(node, 'new ') })],
  [
    [2564, 2554],
    ({ node, nodes, error }) => {
      const made = closest(node, ts.isNewExpression)?.expression.getText();
      const owner = nodes
        .filter(ts.isClassDeclaration)
        .find((each) =>
          error.code === 2554 ? each.name?.text === made : each === closest(node, ts.isClassDeclaration),
        );
      const method = owner?.members
        .filter(ts.isMethodDeclaration)
        .find(({ name }) => [owner.name?.text, '__init__'].includes(name.getText()));
      if (!method) return undefined;
      return {
        message: `A constructor is named \`constructor\`. ${code(method.name)} is only a method here.`,
        at: spanOf(method.name),
        edits: method.type ? undefined : replace(method.name, 'constructor'),
        explains: ({ code: number }) => number === 2540,
      };
    },
  ],
  [
    [...NO_MEMBER, 18016],
    async ({ node, nodes, checker, quoted }) => {
      const access = accessOf(node);
      const owner =
        access?.expression.getText() === 'this'
          ? closest(node, ts.isClassDeclaration)
          : nodes.filter(ts.isClassDeclaration).find(({ name }) => name?.text === quoted[1]);
      if (!access || !owner) return undefined;
      const name = access.name.text;
      const isParameter = owner.members
        .filter(ts.isConstructorDeclaration)
        .some(({ parameters }) => parameters.some((each) => each.name.getText() === name));
      // The compiler's guess at a misspelt field is the better one.
      if (owner.members.some((each) => ts.isPropertyDeclaration(each) && each.name.getText() === quoted[2]))
        return undefined;
      const assignment = descendants(owner)
        .filter(ts.isBinaryExpression)
        .find((each) => operatorOf(each) === '=' && each.left.getText() === `this.${name}`);
      if (assignment) {
        const value = await checker.getBaseTypeOfLiteralType(await checker.getTypeAtLocation(assignment.right));
        const type = await checker.typeToString(value);
        const isKnown = !/\b(any|never|unknown|null|undefined)\b|\{/.test(type);
        return `A field must be declared in the body of the class before it is used${isKnown ? `: ${code(`${name}: ${type};`)}` : `. Write ${code(name)} there, with its type`}.`;
      }
      return (
        isParameter &&
        `${code(name)} is only a parameter of the constructor. With \`public\` before it there, it is a field too${contains(owner, node) ? '; `private` makes one that only the class sees' : ''}.`
      );
    },
  ],
  [
    [2576],
    ({ node, quoted }) => ({
      message: `${code(node)} is static, so it is reached through the class: ${code(quoted.at(-1) ?? '')}.`,
      edits: accessOf(node) && replace(node.parent, quoted.at(-1)?.replace(/<.*>/, '') ?? ''),
    }),
  ],
  [
    [2564],
    ({ node, kata }) =>
      `Fields have no default value. Give ${code(node)} one where it is declared, or in the constructor.${retyping(kata, /\| undefined|\w\?:/, ' If it may be missing, add `| undefined` to its type.')}`,
  ],
  [
    [17009],
    ({ node }) =>
      closest(node, (each): each is ts.Node => ts.isCallExpression(each) && each.expression.getText() === 'super') &&
      "The object does not exist until `super(...)` has run, so its arguments cannot use `this`. Use the constructor's parameters there.",
  ],
  [
    [1176],
    ({ error }) => ({
      message: 'One interface builds on another with `extends`. Only a class `implements`.',
      edits: [{ start: error.offset, end: error.offset + 'implements'.length, text: 'extends' }],
    }),
  ],
  [
    [2377, 17009, 17011],
    () =>
      'The constructor of a subclass must call `super(...)` itself, before it uses `this`. Make that call its first line.',
  ],
  [[2392], () => 'A class has one constructor. Merge them into one, whose parameters cover every way to call it.'],
  [
    [2393, 2323],
    ({ node }) =>
      isFunction(node.parent) && {
        message: `There can be only one body for ${code(node)}. Merge them into one, whose parameters cover every case. Signatures without bodies may stand above it.`,
        // Meanwhile calls are checked against the first body alone.
        explains: (error) => [2554, 2345].includes(error.code) && inside(node.parent.parent)(error),
      },
  ],
  [
    [2300],
    ({ node }) => {
      const namesakes = (closest(node, ts.isClassDeclaration)?.members ?? []).filter(
        (member) => (member as ts.PropertyDeclaration).name?.getText() === node.getText(),
      );
      if (namesakes.length < 2 || namesakes.every(ts.isPropertyDeclaration)) return undefined;
      return namesakes.some(ts.isPropertyDeclaration)
        ? `A field cannot share the name ${code(node)} with a method or a getter. Rename the field, as to ${code(`#${node.getText()}`)}.`
        : `A method cannot share the name ${code(node)} with an accessor. A getter has \`get\` before its name, and a setter \`set\`.`;
    },
  ],
  [
    [2391, 2390],
    ({ node }) =>
      `${code(node)} has no body. Give it one${ts.isMethodDeclaration(node.parent) ? ', or mark it and its class `abstract`' : ''}. Overloads must stand directly above their implementation.`,
  ],
  [[18010], () => 'A `#` already makes a member private. Remove the word before it.'],
  [
    [2683],
    ({ node }) => {
      const inner = functionAround(node);
      return inner && (functionAround(inner) || closest(inner, ts.isClassDeclaration))
        ? 'A `function` has a `this` of its own. Use an arrow function, `(...) => { ... }`, which keeps the outer one.'
        : 'There is no `this` outside a class or an object.';
    },
  ],
  [[1054, 1049], () => 'A getter takes no parameter, and a setter exactly one. Make it an ordinary method instead.'],
  [[1093], () => 'A constructor has no return type. Remove it.'],
  [
    [1070],
    ({ node }) =>
      node.parent.getText().startsWith('abstract new')
        ? '`abstract new` exists only in the arrow form of the type: `abstract new (...args: never[]) => T`.'
        : /^(public|private|protected)$/.test(node.getText()) &&
          `The members of an interface or a type are all public. Remove ${code(node)}.`,
  ],
  [[1183], () => 'Only a signature can stand here. End it with `;`, and leave the body out.'],
  [
    [2729],
    ({ node }) =>
      `Fields get their values from top to bottom, before the constructor's body runs, so ${code(node)} has none yet. Work this value out later than that one.`,
  ],
  [
    [2359],
    ({ node }) =>
      operatorOf(node.parent) === 'instanceof' &&
      `The right side of \`instanceof\` must be a class. If ${code(node)} is one, its type starts with \`new (...args: never[]) =>\`.`,
  ],
  [
    [2351],
    ({ node, kata }) =>
      node.getText().endsWith('.constructor') &&
      `The type of \`constructor\` is a bare \`Function\`, which says nothing of \`new\`. The type of a class is written \`new (...) => Instance\`${kata.allow.cast ? ', and this is a place for the cast that this kata allows' : ''}.`,
  ],
  [
    [7009],
    ({ node, nodes }) => {
      const type = ts.isNewExpression(node)
        ? (declarationOf(node.expression, nodes) as ts.ParameterDeclaration | undefined)?.type
        : undefined;
      return (
        type &&
        ts.isFunctionTypeNode(type) &&
        `${code(type)} is the type of a plain function, which is called without \`new\`. The type of a class is ${code(`new ${type.getText()}`)}.`
      );
    },
  ],
];
