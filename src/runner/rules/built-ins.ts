import {
  isAccessExpression,
  isAssertionExpression,
  isBinaryExpression,
  isCallExpression,
  isDeleteExpression,
  isIdentifier,
  isParenthesizedExpression,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import { initializerOf, isAssignment } from './any/places.js';

const TOUCHES =
  /^(Object|Reflect)\.(assign|set|definePropert(y|ies)|deleteProperty|setPrototypeOf|isFrozen|isSealed|isExtensible)$/;
const DECLARES_VALUE = new Set([
  SyntaxKind.VariableDeclaration,
  SyntaxKind.BindingElement,
  SyntaxKind.Parameter,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.ClassExpression,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.ModuleDeclaration,
  SyntaxKind.ImportClause,
  SyntaxKind.ImportSpecifier,
  SyntaxKind.NamespaceImport,
]);
const MAX_ALIASES = 10;

/** Where a program changes a built-in, or asks whether it can: they are frozen in the sandbox, and not in Node. */
export function findBuiltInChange(nodes: Node[]): Node | undefined {
  const declarationOf = (name: string): Node | undefined =>
    nodes.find((node) => DECLARES_VALUE.has(node.kind) && (node as { name?: Node }).name?.getText() === name);

  const isBuiltIn = (node: Node | undefined, aliases = 0): boolean => {
    if (!node || aliases > MAX_ALIASES) return false;
    if (isParenthesizedExpression(node) || isAssertionExpression(node)) return isBuiltIn(node.expression, aliases);
    if (isAccessExpression(node)) return !/\bconsole$/.test(node.getText()) && isBuiltIn(node.expression, aliases);
    if (isCallExpression(node)) {
      return (
        /^\w+\.getPrototypeOf$/.test(node.expression.getText()) && /^[['"{]/.test(node.arguments[0]?.getText() ?? '')
      );
    }
    if (!isIdentifier(node)) return false;
    const declaration = declarationOf(node.text);
    return declaration ? isBuiltIn(initializerOf(declaration), aliases + 1) : /^([A-Z]|globalThis$)/.test(node.text);
  };

  return nodes.find((node) => {
    if (isCallExpression(node)) return TOUCHES.test(node.expression.getText()) && isBuiltIn(node.arguments[0]);
    const place = isDeleteExpression(node)
      ? node.expression
      : isBinaryExpression(node) && isAssignment(node) && node.left;
    return place && isAccessExpression(place) && isBuiltIn(place.expression);
  });
}
