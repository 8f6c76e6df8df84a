import {
  isArrayLiteralExpression,
  isBinaryExpression,
  isBindingElement,
  isCallExpression,
  isConditionalExpression,
  isElementAccessExpression,
  isForOfStatement,
  isIdentifier,
  isNewExpression,
  isParameterDeclaration,
  isParenthesizedExpression,
  isPropertyAccessExpression,
  isSpreadElement,
  isVariableDeclaration,
  type Node,
} from 'typescript/ast';
import type { Checker, Type } from 'typescript/async';
import { holdsAny, membersOf, some } from './any-types.js';

// Places where the standard library says `any` although the learner's code claims nothing untrue.

/** `new Map()` and `Object.create(null)` are typed with `any`, but hold nothing yet. */
export async function isEmptyContainer(node: Node, target: Type): Promise<boolean> {
  if (isNewExpression(node)) return !node.arguments?.length && /^(Map|Array)$/.test(node.expression.getText());
  if (!isCallExpression(node) || node.getText().replace(/\s/g, '') !== 'Object.create(null)') return false;
  return (
    target.isObjectType() &&
    (await target.getProperties()).length === 0 &&
    (await target.getCallSignatures()).length === 0
  );
}

const MAX_STEPS_BACK = 8;

/**
 * `Array.isArray` narrows `T | readonly T[]` to `any[]`, forgetting the item type that was declared.
 * True when the value comes from such an array, and from no other `any`.
 */
export async function comesFromDeclaredArray(checker: Checker, node: Node, steps = 0): Promise<boolean> {
  if (steps > MAX_STEPS_BACK) return false;
  const allExcused = async (origins: readonly Node[]): Promise<boolean> => {
    const types = await Promise.all(origins.map((origin) => checker.getTypeAtLocation(origin)));
    const loose = await Promise.all(types.map((type) => holdsAny(checker, type)));
    const suspects = origins.filter((_, index) => loose[index]);
    return (
      suspects.length > 0 &&
      !(await some(suspects, async (origin) => !(await comesFromDeclaredArray(checker, origin, steps + 1))))
    );
  };
  if (isParenthesizedExpression(node) || isSpreadElement(node) || isElementAccessExpression(node))
    return allExcused([node.expression]);
  if (isConditionalExpression(node)) return allExcused([node.whenTrue, node.whenFalse]);
  if (isBinaryExpression(node)) return allExcused([node.left, node.right]);
  if (isArrayLiteralExpression(node)) return allExcused(node.elements);
  if (isCallExpression(node)) {
    const receiver = isPropertyAccessExpression(node.expression) ? [node.expression.expression] : [];
    return !/\bJSON\.parse\b/.test(node.getText()) && allExcused([...receiver, ...node.arguments.filter(isIdentifier)]);
  }
  if (!isIdentifier(node) && !isPropertyAccessExpression(node)) return false;

  const symbol = await checker.getSymbolAtLocation(node);
  if (!symbol) return isPropertyAccessExpression(node) && allExcused([node.expression]);
  const declared = await checker.getTypeOfSymbol(symbol);
  if (!(await holdsAny(checker, declared))) {
    return some(await membersOf((await checker.getBaseConstraintOfType(declared)) ?? declared), (member) =>
      checker.isArrayLikeType(member),
    );
  }
  const origin = originOf(await symbol.valueDeclaration?.resolve());
  return origin !== undefined && allExcused([origin]);
}

/** The expression that an unannotated variable or callback parameter takes its type from. */
function originOf(declaration: Node | undefined): Node | undefined {
  if (!declaration) return undefined;
  if (isBindingElement(declaration)) return originOf(declaration.parent.parent);
  if (isVariableDeclaration(declaration)) {
    const statement = declaration.parent.parent;
    return isForOfStatement(statement) ? statement.expression : declaration.initializer;
  }
  const call = declaration.parent.parent;
  return isParameterDeclaration(declaration) &&
    call &&
    isCallExpression(call) &&
    isPropertyAccessExpression(call.expression)
    ? call.expression.expression
    : undefined;
}
