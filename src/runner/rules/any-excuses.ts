import {
  isArrayLiteralExpression,
  isBinaryExpression,
  isBindingElement,
  isCallExpression,
  isCallOrNewExpression,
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
import { holdsAny, membersOf, some, typeArguments } from './any-types.js';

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
const KEEPS_ITEMS = /^(at|slice|concat|filter|find|findLast|pop|shift|values|toReversed|toSorted)$/;

/** The item types that were declared for a value, and whether it is still those items and not made from them. */
interface Declared {
  items: readonly Type[];
  isUnchanged: boolean;
}

/**
 * `Array.isArray` and `instanceof` narrow `readonly T[]` or `Iterable<T>` to a container of `any`, forgetting the
 * item type. True when the value has no other `any`, and the forgotten type fits `target`, where there is one.
 */
export async function hasForgottenType(checker: Checker, node: Node, target: Type | undefined): Promise<boolean> {
  const declared = await traceBack(checker, node, 0);
  if (!declared || !target || !declared.isUnchanged) return declared !== undefined;
  const within = async (type: Type): Promise<Type[]> =>
    (await Promise.all((await membersOf(type)).map((member) => typeArguments(checker, member)))).flat();
  const places = [target, ...(await within(target))];
  return some(declared.items, (item) => some(places, (place) => checker.isTypeAssignableTo(item, place)));
}

async function traceBack(checker: Checker, node: Node, steps: number): Promise<Declared | undefined> {
  if (steps > MAX_STEPS_BACK) return undefined;
  const from = async (origins: readonly Node[], isUnchanged = true): Promise<Declared | undefined> => {
    const types = await Promise.all(origins.map((origin) => checker.getTypeAtLocation(origin)));
    const loose = await Promise.all(types.map((type) => holdsAny(checker, type)));
    const traced = await Promise.all(
      origins.filter((_, index) => loose[index]).map((each) => traceBack(checker, each, steps + 1)),
    );
    const found = traced.flatMap((each) => each ?? []);
    if (found.length === 0 || found.length < traced.length) return undefined;
    return {
      items: found.flatMap(({ items }) => items),
      isUnchanged: isUnchanged && found.every((each) => each.isUnchanged),
    };
  };
  if (isParenthesizedExpression(node) || isSpreadElement(node) || isElementAccessExpression(node))
    return from([node.expression]);
  if (isConditionalExpression(node)) return from([node.whenTrue, node.whenFalse]);
  if (isBinaryExpression(node)) return from([node.left, node.right], false);
  if (isArrayLiteralExpression(node)) return from(node.elements);
  if (isCallOrNewExpression(node)) {
    if (/\bJSON\.parse\b/.test(node.getText())) return undefined;
    const method = isPropertyAccessExpression(node.expression) ? node.expression : undefined;
    const origins = [...(method ? [method.expression] : []), ...(node.arguments ?? []).filter(isIdentifier)];
    return from(origins, KEEPS_ITEMS.test(method?.name.text ?? ''));
  }
  if (!isIdentifier(node) && !isPropertyAccessExpression(node)) return undefined;

  const symbol = await checker.getSymbolAtLocation(node);
  const declared = symbol && (await checker.getTypeOfSymbol(symbol));
  if (declared && !(await holdsAny(checker, declared))) return itemsOf(checker, declared);
  if (isPropertyAccessExpression(node)) return from([node.expression], false);
  const declaration = await symbol?.valueDeclaration?.resolve();
  if (isCapturedText(declaration)) return { items: [await checker.getStringType()], isUnchanged: true };
  const origin = originOf(declaration);
  return origin && from([origin], !declaration || !isBindingElement(declaration));
}

/** Undefined when the declared items say too little to vouch for anything. */
async function itemsOf(checker: Checker, declared: Type): Promise<Declared | undefined> {
  const members = await membersOf(declared);
  const bounds = await Promise.all(
    members.map(async (each) =>
      membersOf(each.isTypeParameter() ? ((await checker.getBaseConstraintOfType(each)) ?? each) : each),
    ),
  );
  const items = (await Promise.all(bounds.flat().map((member) => typeArguments(checker, member)))).flat();
  const names = await Promise.all(items.map((item) => checker.typeToString(item)));
  const isVague = names.some((name) => /(^|\| )(unknown|object|Object|\{\})( \||$)/.test(name));
  return items.length > 0 && !isVague ? { items, isUnchanged: true } : undefined;
}

/** The groups that `replace` hands to its callback are strings, although the library says `any`. */
function isCapturedText(declaration: Node | undefined): boolean {
  const call =
    declaration && isParameterDeclaration(declaration) && !declaration.type ? declaration.parent.parent : undefined;
  return call !== undefined && isCallExpression(call) && /\.replace(All)?$/.test(call.expression.getText());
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
