import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { code, inside, prefix, replace, spanOf, type Tip } from '../tip.js';
import { functionAround, isCondition, operatorOf } from '../tree.js';
import { type Entry, UNNARROWED, unnarrowed } from './site.js';

/** `return size = 0`, from a function that gives a boolean. */
const isAnswer = (node: ts.Node): boolean =>
  ts.isReturnStatement(node.parent) &&
  functionAround(node)?.type?.getText() === 'boolean' &&
  !/(true|false)$/.test(node.getText());

/** `if (a = b)`. With a call on the right, the assignment may be meant. */
export function assigningTest(node: ts.Node): Tip | undefined {
  if (!ts.isBinaryExpression(node) || operatorOf(node) !== '=' || !(isCondition(node) || isAnswer(node)))
    return undefined;
  if ([ts.isCallExpression, ts.isAwaitExpression].some((is) => is(node.right)) || ts.isWhileStatement(node.parent))
    return undefined;
  return {
    message: 'A single `=` assigns. To compare, write `===`.',
    at: spanOf(node),
    edits: replace(node.operatorToken, '==='),
  };
}

/** `x === 'a' || 'b'`. */
export function bareAlternative(node: ts.Node): Tip | undefined {
  if (!ts.isBinaryExpression(node) || operatorOf(node) !== '||' || !ts.isLiteralExpression(node.right))
    return undefined;
  const { left: first, right } = node;
  if (!ts.isBinaryExpression(first) || operatorOf(first) !== '===' || !ts.isLiteralExpression(first.right))
    return undefined;
  return {
    message: `After \`||\`, ${code(right)} stands alone and is compared with nothing. Each side needs a whole comparison.`,
    at: spanOf(node),
    edits: operatorOf(node.parent) === '||' ? undefined : prefix(right, `${first.left.getText()} === `),
  };
}

/** Asked first: a test that assigns, or a case that runs on, shows as an error on some later line. */
export const FAULTY_TESTS: Entry[] = [
  [
    [...UNNARROWED, 2872],
    (site) => {
      for (const test of site.nodes.filter(ts.isBinaryExpression)) {
        const tip = bareAlternative(test);
        if (!tip || !ts.isBinaryExpression(test.left)) continue;
        const { left } = test.left;
        const isLater = unnarrowed(site, ts.isTypeOfExpression(left) ? left.expression : left);
        const explains: Tip['explains'] = (error) => inside(test)(error) || isLater(error);
        if (explains(site.error)) return { ...tip, explains };
      }
      return undefined;
    },
  ],
  [
    [...UNNARROWED, 2367, 2588, 2540],
    (site) => {
      for (const test of site.nodes.filter(ts.isBinaryExpression)) {
        const tip = assigningTest(test);
        const explains: Tip['explains'] = (error) =>
          inside(isAnswer(test) ? test.parent : test)(error) || unnarrowed(site, test.left)(error);
        if (tip && explains(site.error)) return { ...tip, explains };
      }
      return undefined;
    },
  ],
  [
    [2339],
    ({ node, nodes, error }) => {
      const clause = closest(node, ts.isCaseClause);
      const above = nodes.filter(ts.isCaseClause).find((each) => each.end === clause?.pos);
      const last = above?.statements.at(-1);
      // An error about a union takes several lines to tell.
      const isOpen = last && error.message.includes('\n') && !/\b(return|break|throw|continue)\b/.test(last.getText());
      return (
        above &&
        isOpen && {
          message: 'This case runs on into the next one, as it does not end in `return`, `break` or `throw`.',
          at: spanOf(above.expression),
        }
      );
    },
  ],
];
