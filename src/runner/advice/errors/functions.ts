import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { code, prefix, spanOf, type Tip } from '../tip.js';
import { contains, functionAround, isFunction, methodCall, operatorOf } from '../tree.js';
import { type Entry, MISFIT, misfits, type Site } from './site.js';

export const COMPARATOR =
  'A comparator returns a number, not a boolean: negative if its first argument comes first, positive if the second does, and 0 for a tie. For numbers, subtract.';

/** `new RangeError(...)` as a statement. */
export const droppedError = (node: ts.Node): Tip | undefined =>
  ts.isExpressionStatement(node) &&
  ts.isNewExpression(node.expression) &&
  /Error$/.test(node.expression.expression.getText())
    ? {
        message: 'This makes an error, and drops it. Put `throw` before it.',
        at: spanOf(node),
        edits: prefix(node, 'throw '),
      }
    : undefined;

function missingReturn({ node, nodes, error }: Site): Tip | string | undefined {
  const owner = closest(node, isFunction);
  if (/^(Async)?(Generator|Itera)|^Promise<void>/.test(owner?.type?.getText() ?? '') && error.code === 2355)
    return undefined;
  const within = nodes.filter((each) => owner && contains(owner, each));
  const dropped = within.map(droppedError).find(Boolean);
  if (dropped) return dropped;
  const inCallback = within
    .filter(ts.isReturnStatement)
    .some((each) => each.expression && methodCall(functionAround(each)?.parent)?.method === 'forEach');
  if (inCallback)
    return 'A `return` inside `forEach` leaves only the callback. Use a `for...of` loop, and return a value after it too.';
  if (error.code === 2355 || error.code === 2378)
    return 'The function has a return type, and returns no value. A result needs `return`: the last expression is not returned by itself.';
  const last = owner?.body && ts.isBlock(owner.body) ? owner.body.statements.at(-1) : undefined;
  if (last && ts.isSwitchStatement(last))
    return 'Some value gets past the `switch` without a `return`. Look for a value that has no case, and for a case that does not return.';
  if (last && ts.isTryStatement(last)) return 'Both the `try` and the `catch` must end in a `return` or a `throw`.';
  return 'Some path reaches the end of the function without a `return`. Look for the case that no branch covers, and for a branch that does not return.';
}

/** `return new RangeError(...)`. */
export function returnedError(node: ts.Node): Tip | undefined {
  if (!ts.isReturnStatement(node) || !/^new \w*Error\(/.test(node.expression?.getText() ?? '')) return undefined;
  const owner = functionAround(node);
  const name =
    owner &&
    (ts.isVariableDeclaration(owner.parent) ? owner.parent : (owner as ts.FunctionDeclaration)).name?.getText();
  // A helper may make the error for its callers to throw.
  const isMaker =
    owner?.type?.getText().includes('Error') ||
    node
      .getSourceFile()
      .text.match(/throw [\w.#]+\(/g)
      ?.some((use) => use.endsWith(`${name}(`));
  if (isMaker) return undefined;
  const at = { start: node.getStart(), end: node.getStart() + 'return'.length };
  return {
    message: 'This hands the error back as a result. To raise it, write `throw`.',
    at,
    edits: [{ ...at, text: 'throw' }],
  };
}

export const FUNCTIONS: Entry[] = [
  [
    MISFIT,
    (site) =>
      !/Error|\{/.test(misfits(site)[0]?.to ?? 'Error') && /\bthrow/i.test(site.kata.task) && returnedError(site.node),
  ],
  [[2355, 2366, 7030, 2378], missingReturn],
  [[2534], () => 'A function that returns `never` must throw on every path. End it with `throw`.'],
  [
    [1107],
    ({ node }) =>
      methodCall(functionAround(node)?.parent) &&
      '`break` and `continue` cannot leave a callback. Use a `for...of` loop.',
  ],
  [
    [1196],
    ({ node }) => {
      const { name, type } = closest(node, ts.isVariableDeclaration) ?? {};
      return `A \`catch\` catches everything, so it cannot name a class. Remove the type.${type?.getText().endsWith('Error') ? ` Where you need to know what was thrown, test inside: ${code(`if (${name?.getText()} instanceof ${type.getText()})`)}.` : ''}`;
    },
  ],
  [[2483, 2404], () => 'The variable of this loop takes no type: it is inferred. Remove the colon and the type.'],
  [
    [2695],
    ({ node }) => {
      const holder = closest(node.parent, (each): each is ts.Node => operatorOf(each) !== ',');
      if (holder && ts.isCaseClause(holder))
        return {
          message: "A `case` has one value. For several, write one after the other: `case 'a': case 'b':`.",
          explains: ({ code: number }) => [2366, 2695, 2339].includes(number),
        };
      if (holder && ts.isElementAccessExpression(holder))
        return 'Each position has brackets of its own, as in `[row][column]`.';
      return (
        holder &&
        (ts.isParenthesizedExpression(holder) || ts.isReturnStatement(holder)) &&
        'A comma drops the value on its left, and does not make a tuple. A tuple is written in square brackets.'
      );
    },
  ],
];
