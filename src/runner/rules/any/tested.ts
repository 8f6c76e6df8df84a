import {
  isBinaryExpression,
  isCallExpression,
  isLiteralExpression,
  isPropertyAccessExpression,
  isSwitchStatement,
  isTypeOfExpression,
  type Node,
} from 'typescript/ast';
import type { Facts } from './loose.js';

/** The values whose type this node tests. `Array.isArray` says nothing of the items, so it does not count. */
export function valuesTestedBy(node: Node, { textOf }: Facts): readonly Node[] {
  if (isTypeOfExpression(node) || isSwitchStatement(node)) return [node.expression];
  if (isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    if (operator === 'in') return [node.right];
    const isComparison = /^[!=]==$/.test(operator) && isLiteralExpression(node.right);
    return operator === 'instanceof' || (isComparison && !node.left.getText().endsWith('.length')) ? [node.left] : [];
  }
  if (!isCallExpression(node)) return [];
  const callee = node.expression;
  if (isPropertyAccessExpression(callee) && /^(every|some)$/.test(callee.name.text)) return [callee.expression];
  const isGuard = textOf(node) === 'boolean' || /assert|check|ensure|valid|verify/i.test(callee.getText());
  return isGuard && !/^(Array\.isArray|Boolean)$/.test(callee.getText()) ? node.arguments : [];
}
