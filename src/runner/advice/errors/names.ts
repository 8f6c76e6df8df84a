import * as ts from 'typescript/ast';
import { closest, hasModifier } from '../../compiler/syntax.js';
import { foreignName, javaArray } from '../foreign-names.js';
import { newArray } from '../java-types.js';
import { code, lineAround, prefix, replace, type Tip } from '../tip.js';
import { accessOf, callOf, contains, declarationsNamed, functionAround, operatorOf } from '../tree.js';
import { type Entry, familyOf, MISFIT, NO_NAME, type Site } from './site.js';

const TEST_NAMES = /^(test|it|describe|expect|vi|beforeEach|afterEach|beforeAll|afterAll|expectTypeOf)$/;

function forgottenThis({ node }: Site): Tip | undefined {
  const owner = closest(node, ts.isClassDeclaration);
  if (!owner || !ts.isIdentifier(node)) return undefined;
  const member = owner.members.find((each) =>
    [node.text, `#${node.text}`].includes((each as ts.PropertyDeclaration).name?.getText()),
  );
  if (!member) return undefined;
  const isStatic = (each: ts.Node): boolean => hasModifier(each, ts.SyntaxKind.StaticKeyword);
  if (!isStatic(member) && owner.members.some((each) => isStatic(each) && contains(each, node)))
    return { message: `${code(node)} belongs to each instance, and a static member has no instance of its own.` };
  const holder = isStatic(member) ? owner.name?.text : 'this';
  const text = `${holder}.${(member as ts.PropertyDeclaration).name.getText()}`;
  return memberTip(node, text);
}

const memberTip = (node: ts.Node, text: string): Tip => ({
  message: `A member of a class is never reached by its bare name. Write ${code(text)}.`,
  edits: replace(node, ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ${text}` : text),
});

export const NAMES: Entry[] = [
  [[2663], (site) => forgottenThis(site) ?? memberTip(site.node, `this.${site.node.getText()}`)],
  [[2662, 18004, ...NO_NAME], forgottenThis],
  [
    [...NO_NAME, 2693],
    async (site) => {
      const [argument] = callOf(site.node)?.arguments ?? [];
      const family = argument && site.node.getText() === 'len' && (await familyOf(site, argument));
      const text = `${argument?.getText()}.${family === 'map' || family === 'set' ? 'size' : 'length'}`;
      return family
        ? { message: `There is no \`len\`. Write ${code(text)}.`, edits: replace(site.node.parent, text) }
        : undefined;
    },
  ],
  [NO_NAME, ({ node }) => ts.isIdentifier(node) && foreignName(node)],
  [
    NO_NAME,
    ({ node }) =>
      TEST_NAMES.test(node.getText()) && `Import it first: \`import { ${node.getText()} } from 'vitest';\`.`,
  ],
  [
    NO_NAME,
    ({ node }) =>
      /^(require|module|exports)$/.test(node.getText()) &&
      "This file is an ES module. Write `import { name } from './file.js'` and `export function name`, not `require` and `module.exports`.",
  ],
  [
    [...NO_NAME, 18004],
    ({ node, nodes, quoted }) => {
      const name = node.getText();
      const { parent } = node;
      const [elsewhere] = declarationsNamed(name, nodes);
      if (elsewhere && !ts.isParameterDeclaration(elsewhere) && functionAround(elsewhere) === functionAround(node)) {
        return `${code(name)} exists only inside the block that declares it. To use it here, declare it before that block, with \`let\`.`;
      }
      if (ts.isForOfStatement(parent) || ts.isForInStatement(parent) ? parent.initializer === node : false) {
        return {
          message: `Declare the loop's variable: ${code(`const ${name}`)}.`,
          edits: prefix(node, 'const '),
          explains: ({ message }) => message.includes(`'${name}'`),
        };
      }
      if (
        ts.isBinaryExpression(parent) &&
        parent.left === node &&
        operatorOf(parent) === 'in' &&
        nodes.some((each) => each.getText() === `${parent.right.getText()}.${name}`)
      )
        return {
          message: `\`in\` takes the name of the property as a string: \`'${name}'\`.`,
          edits: replace(node, `'${name}'`),
          explains: ({ message }) => message.startsWith(`Property '${name}'`),
        };
      const isFirstUse =
        ts.isBinaryExpression(parent) &&
        parent.left === node &&
        operatorOf(parent) === '=' &&
        (ts.isExpressionStatement(parent.parent) || ts.isForStatement(parent.parent)) &&
        // Otherwise it is a misspelling, or a field or a variable that a `let` here would not reach.
        declarationsNamed(quoted[1] ?? '', nodes).length === 0 &&
        nodes.every((each) => !ts.isIdentifier(each) || each.text !== name || contains(parent.parent.parent, each));
      return (
        isFirstUse && {
          message: `A new variable must be declared: ${code(`let ${name} = ...`)}, or \`const\` if it never changes.`,
          edits: prefix(node, 'let '),
          explains: ({ message }) => message.includes(`name '${name}'`),
        }
      );
    },
  ],
  [
    [2552, 2551, 2561, 2724, 2820],
    async ({ error, quoted, node, checker }) => {
      const [own = '', near = ''] = [quoted[0], quoted.at(-1)];
      // The compiler's guess can be far off, and then its own question is enough.
      const isClose = Math.abs(own.length - near.length) <= 1 && /Did you mean/.test(error.message);
      const access = accessOf(node);
      if (access && callOf(access)) {
        const owner = await checker.getApparentType(await checker.getTypeAtLocation(access.expression));
        const member = await checker.getTypeOfPropertyOfType(owner, near);
        if (member && (await member.getCallSignatures()).length === 0) return undefined;
      }
      return isClose && `Check the spelling, and the capitals: the closest that exists is ${code(near)}.`;
    },
  ],
  [
    [2584, 2591, 2580],
    ({ node }) =>
      `${code(node)} belongs to Node or the browser, and is not a global in a kata. Work with the parameters that you are given.`,
  ],
];

/** `new T[n]` parses, and then fails in several ways. */
export const JAVA_ARRAYS: Entry[] = [
  [
    [2693, 7053, 2351, 7009, 7015],
    ({ node }) => {
      const name = ts.isNewExpression(node) ? node.expression : node;
      const head = ts.isElementAccessExpression(name) ? name.expression : name;
      return ts.isIdentifier(head) && javaArray(head);
    },
  ],
  [
    [...MISFIT, 2365, 2693],
    ({ source, error }) => {
      const line = lineAround(source.file.text, error.offset);
      const [, item, length = ''] =
        /new Array<(\w+)>\[([^\]]+)\]/.exec(source.file.text.slice(line.start, line.end)) ?? [];
      return item && `The length goes in parentheses: ${code(newArray(item, length))}.`;
    },
  ],
];
