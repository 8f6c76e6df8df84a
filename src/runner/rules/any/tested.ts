import {
  isBinaryExpression,
  isBindingElement,
  isCallExpression,
  isForOfStatement,
  isFunctionLikeDeclaration,
  isIdentifier,
  isLiteralExpression,
  isParameterDeclaration,
  isPropertyAccessExpression,
  isSwitchStatement,
  isTypeOfExpression,
  isVariableDeclaration,
  type Node,
} from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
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

/** The loose value that a tested one is, or was taken from when it was declared `unknown`. */
export function looseBehind(tested: Node, nodes: Node[], { isLoose, textOf }: Facts): Node | undefined {
  if (isLoose(tested)) return tested;
  let value = textOf(tested) === 'unknown' ? tested : undefined;
  while (value && !isLoose(value)) value = takenFrom(value, nodes);
  return value;
}

/** By syntax, and only from earlier in the file. */
function takenFrom(name: Node, nodes: Node[]): Node | undefined {
  const declaration = nodes
    .filter((node) => isVariableDeclaration(node) || isParameterDeclaration(node) || isBindingElement(node))
    .filter((node) => isIdentifier(name) && node.name?.getText() === name.text && node.end <= name.pos)
    .sort((a, b) => a.pos - b.pos)
    .findLast((node) => name.end <= (closest(node, isFunctionLikeDeclaration)?.end ?? name.end));
  const whole = closest(declaration, (node) => isVariableDeclaration(node) || isParameterDeclaration(node));
  const around = whole?.parent.parent;
  if (around && isForOfStatement(around)) return around.expression.pos < name.pos ? around.expression : undefined;
  const callee = whole && isParameterDeclaration(whole) && around && isCallExpression(around) && around.expression;
  const source = callee && isPropertyAccessExpression(callee) ? callee.expression : whole?.initializer;
  return source && source.pos < name.pos ? source : undefined;
}
