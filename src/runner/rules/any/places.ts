import {
  type BinaryExpression,
  isArrayLiteralExpression,
  isArrowFunction,
  isBinaryExpression,
  isBlock,
  isCallOrNewExpression,
  isConditionalExpression,
  isForOfStatement,
  isFunctionLikeDeclaration,
  isObjectLiteralExpression,
  isParenthesizedExpression,
  isPropertyAssignment,
  isReturnStatement,
  isShorthandPropertyAssignment,
  isSpreadAssignment,
  isSpreadElement,
  isTaggedTemplateExpression,
  isTemplateExpression,
  isVariableDeclarationList,
  isYieldExpression,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import { isExported } from '../../compiler/syntax.js';

// Where values land, by syntax alone.

export const annotationOf = (node: Node): Node | undefined => (node as { type?: Node }).type;
export const initializerOf = (node: Node): Node | undefined => (node as { initializer?: Node }).initializer;
const nameOf = (node: Node): Node | undefined => (node as { name?: Node }).name;

export function isAssignment({ operatorToken: { kind } }: BinaryExpression): boolean {
  return kind >= SyntaxKind.FirstAssignment && kind <= SyntaxKind.LastAssignment;
}

export function resultIn(node: Node): Node | undefined {
  if (isReturnStatement(node) || isYieldExpression(node)) return node.expression;
  return isArrowFunction(node) && !isBlock(node.body) ? node.body : undefined;
}

/** The values that this node puts in a place that may have a type. */
export function valuesPlacedBy(node: Node): Node[] {
  if (isCallOrNewExpression(node)) return (node.arguments ?? []).flatMap(partsOf);
  if (isBinaryExpression(node)) return isAssignment(node) ? partsOf(node.right) : [];
  if (isTaggedTemplateExpression(node) && isTemplateExpression(node.template))
    return node.template.templateSpans.flatMap(({ expression }) => partsOf(expression));
  const isTyped = node.kind === SyntaxKind.BindingElement || annotationOf(node) !== undefined;
  return partsOf(resultIn(node) ?? (isTyped ? initializerOf(node) : undefined));
}

/** The parts of an expression that each land in a place of their own. */
function partsOf(node: Node | undefined): Node[] {
  if (!node || isFunctionLikeDeclaration(node)) return [];
  if (isParenthesizedExpression(node)) return partsOf(node.expression);
  if (isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(partsOf);
  if (isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(node.operatorToken.getText()))
    return [node.left, node.right].flatMap(partsOf);
  if (isArrayLiteralExpression(node) && !node.elements.some(isSpreadElement)) return node.elements.flatMap(partsOf);
  if (!isObjectLiteralExpression(node) || node.properties.some(isSpreadAssignment)) return [node];
  return node.properties.flatMap((property) => {
    if (isPropertyAssignment(property)) return partsOf(property.initializer);
    return isShorthandPropertyAssignment(property) ? [property.name] : [];
  });
}

const HOLDERS = new Set([SyntaxKind.VariableDeclaration, SyntaxKind.PropertyDeclaration]);

/** The value that this node keeps or returns without saying its type. */
export function untypedValueOf(node: Node): Node | undefined {
  if (annotationOf(node)) return undefined;
  if (isFunctionLikeDeclaration(node)) return isCallOrNewExpression(node.parent) ? undefined : nameOf(node);
  return HOLDERS.has(node.kind) ? nameOf(node) : undefined;
}

/** The value that this node hands on with no type to check it against: an export, or a loop into an existing variable. */
export function uncheckedValueOf(node: Node): Node | undefined {
  if (isForOfStatement(node)) return isVariableDeclarationList(node.initializer) ? undefined : node.expression;
  if (node.kind === SyntaxKind.ExportSpecifier) return nameOf(node);
  if (node.kind === SyntaxKind.ExportAssignment) return (node as { expression?: Node }).expression;
  const value = untypedValueOf(node);
  const statement = node.kind === SyntaxKind.VariableDeclaration ? node.parent.parent : node.parent;
  return value && (isExported(node) || isExported(statement)) ? value : undefined;
}
