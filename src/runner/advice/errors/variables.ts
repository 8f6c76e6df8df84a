import * as ts from 'typescript/ast';
import { closest, isExported } from '../../compiler/syntax.js';
import { code, spanOf } from '../tip.js';
import { accessOf, declarationOf, declarationsNamed, functionAround, methodCall, operatorOf } from '../tree.js';
import type { Entry } from './site.js';

/** Where a variable is declared, and when it has a value. */
export const VARIABLES: Entry[] = [
  [
    [2588],
    ({ node, nodes }) => {
      const list = declarationsNamed(node.getText(), nodes).findLast((each) => each.pos < node.pos)?.parent;
      const start = list?.getStart() ?? 0;
      const keyword = { start, end: start + 'const'.length };
      const message = `${code(node)} is a \`const\`, which is like \`final\`. Declare it with \`let\` to assign to it again.`;
      const isSure =
        list?.getText().startsWith('const') &&
        !isExported(list.parent) &&
        declarationsNamed(node.getText(), nodes).length === 1;
      return isSure ? { message, at: keyword, edits: [{ ...keyword, text: 'let' }] } : message;
    },
  ],
  [
    [2448, 7022],
    ({ node, nodes }) => {
      const name = node.getText();
      const [, ...inner] = declarationsNamed(name, nodes);
      const twin = inner.filter(ts.isVariableDeclaration).find((each) => each === declarationOf(node, nodes));
      if (!twin?.initializer?.getText().split(/\W+/).includes(name)) return undefined;
      return {
        message: `This declares a second ${code(name)}, which hides the outer one. To change the outer one, leave out the ${code(twin.parent.getText().split(' ', 1)[0] ?? '')}. For a new variable, choose another name.`,
        at: spanOf(twin.name),
        explains: ({ message }) => message.includes(`'${name}'`),
      };
    },
  ],
  [
    [2304],
    ({ node }) =>
      node.getText() === 'using' && {
        message: '`using` declares one plain name: `using name = value;`. Give each resource a declaration of its own.',
        explains: ({ code: number, offset }) => offset >= node.pos && [2304, 2552, 2695].includes(number),
      },
  ],
  [
    [2448, 2449],
    ({ node }) =>
      closest(node, ts.isVariableDeclaration)?.name.getText() === node.getText()
        ? `${code(node)} is used while its own value is still being worked out. If that use is meant for later, it belongs in a function, \`() => ...\`; if you meant another ${code(node)}, rename this one.`
        : `${code(node)} is used before its declaration has run. Move the declaration up, or rename it if you meant another ${code(node)}.`,
  ],
  [
    [2454],
    ({ node, nodes }) =>
      nodes.some(
        (each) =>
          operatorOf(each) === '=' &&
          each.getText().startsWith(`${node.getText()} =`) &&
          methodCall(functionAround(each)?.parent)?.method === 'then',
      )
        ? `The callback of \`then\` runs later, so ${code(node)} has no value yet. Wait for the promise with \`await\`.`
        : `On some path ${code(node)} has no value yet. It gets none by default: look for the way to this line that assigns nothing.`,
  ],
  [
    [2451],
    ({ node }) =>
      `${code(node)} is declared twice in one scope. Rename one, or leave out the second \`let\` or \`const\` to assign.`,
  ],
  [
    [2339],
    ({ node, nodes }) => {
      const access = accessOf(node);
      const declared = access && declarationOf(access.expression, nodes);
      const isInferred =
        declared &&
        ts.isVariableDeclaration(declared) &&
        !declared.type &&
        declared.initializer &&
        ts.isObjectLiteralExpression(declared.initializer);
      return (
        isInferred &&
        operatorOf(access.parent) === '=' &&
        access.parent.pos === access.pos && {
          message: `${code(declared.name)} has only the properties that it starts with. To add ${code(node)} later, declare it with a type that has that as optional.`,
          at: spanOf(declared.name),
        }
      );
    },
  ],
];
