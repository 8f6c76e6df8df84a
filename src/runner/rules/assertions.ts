import {
  isAssertionExpression,
  isBindingElement,
  isElementAccessExpression,
  isNonNullExpression,
  isParenthesizedExpression,
  isPropertyAccessExpression,
  isPropertyDeclaration,
  isVariableDeclaration,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import { hasModifier } from '../compiler/syntax.js';
import { type Finding, findingAt, type Subject } from './finding.js';

export function findWrittenAny({ nodes }: Subject): Finding[] {
  return nodes
    .filter((node) => node.kind === SyntaxKind.AnyKeyword)
    .map((node) => findingAt(node, 'any', '`any` is not allowed here.'));
}

export function findCasts({ nodes }: Subject): Finding[] {
  return nodes
    .filter(isAssertionExpression)
    .filter((cast) => cast.type.getText() !== 'const')
    .filter((cast) => cast.type.kind !== SyntaxKind.UnknownKeyword || isCastAgain(cast))
    .map((cast) => findingAt(cast.type, 'cast', 'A cast is not allowed here.'));
}

/** `as unknown` claims nothing, unless it is the bridge to a second cast. */
function isCastAgain(node: Node): boolean {
  return isParenthesizedExpression(node.parent) ? isCastAgain(node.parent) : isAssertionExpression(node.parent);
}

function fieldNamedBy(node: Node): string[] {
  if (isPropertyAccessExpression(node)) return [node.name.text];
  if (isElementAccessExpression(node)) return [node.argumentExpression.getText().slice(1, -1)];
  return isBindingElement(node) ? [(node.propertyName ?? node.name)?.getText() ?? ''] : [];
}

export function findNonNull({ file, nodes }: Subject): Finding[] {
  const touched = new Set(nodes.flatMap(fieldNamedBy));
  const definite = 'A definite assignment assertion (`!`) is not allowed here.';
  return nodes.flatMap((node): Finding[] => {
    if (isNonNullExpression(node)) {
      const message = 'A non-null assertion (`!`) is not allowed here.';
      return [{ rule: 'non-null', file, start: node.end - 1, end: node.end, message }];
    }
    if (isVariableDeclaration(node) && node.exclamationToken)
      return [findingAt(node.exclamationToken, 'non-null', definite)];
    if (!isPropertyDeclaration(node)) return [];
    if (node.postfixToken?.kind === SyntaxKind.ExclamationToken)
      return [findingAt(node.postfixToken, 'non-null', definite)];
    // A declared field that nothing touches is a phantom type, and harmless.
    return hasModifier(node, SyntaxKind.DeclareKeyword) && !node.postfixToken && touched.has(node.name.getText())
      ? [findingAt(node.name, 'non-null', '`declare` on a field in use skips its initialisation check, as `!` does.')]
      : [];
  });
}
