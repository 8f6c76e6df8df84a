import {
  isAccessExpression,
  isBindingElement,
  isCallOrNewExpression,
  isIdentifier,
  isObjectLiteralExpression,
  isParameterDeclaration,
  type Node,
} from 'typescript/ast';
import { type Facts, mentionsAny } from './loose.js';

/**
 * Where a loose value got its `any`: from outside, so that it could be anything; from a container that the file made
 * without type arguments; or from the compiler, which forgets the declared items when it narrows to an array.
 */
export type Source = 'unknown' | 'raw' | 'forgotten';

const RAW_MAKER = /^(globalThis\.)?(Array|Map|Set|WeakMap|Object\.create)$/;
const REFLECTION = /^(Object|Reflect)\./;
export const UNKNOWN_MEMBER: RegExp = /\b(eval|parse|reason|errors)\W*$/;
const VAGUE = /\b(unknown|object|Object|IArguments|(Callable|Newable)?Function)\b|\{\}/;
export const LIBRARY_DEFAULT: RegExp = /(Iterator|Iterable|Generator|Decorator)\w*</;

/** Of a loose value that is made from no other. Undefined when its `any` is only a default of the library. */
export function sourceOf(node: Node, { textOf, declared }: Facts): Source | undefined {
  const unknownIf = (condition: boolean): Source | undefined => (condition ? 'unknown' : undefined);
  if (isBindingElement(node)) return 'unknown';
  if (isParameterDeclaration(node)) {
    const call = node.parent.parent;
    return unknownIf(isCallOrNewExpression(call) && !/\.replace(All)?$/.test(call.expression.getText()));
  }
  if (LIBRARY_DEFAULT.test(textOf(node))) return undefined;
  if (isCallOrNewExpression(node)) {
    const callee = node.expression.getText();
    const { owner, text = '' } = declared.get(node.expression) ?? {};
    // The `{}` of `Object.assign({}, ...parts)` is a literal, and no vague type.
    const first = node.arguments?.find((argument) => !isObjectLiteralExpression(argument));
    if (owner === 'learner') return unknownIf(VAGUE.test(text) && !text.includes('=>'));
    if (RAW_MAKER.test(callee)) return node.typeArguments ? undefined : 'raw';
    return unknownIf(!REFLECTION.test(callee) || (first !== undefined && VAGUE.test(textOf(first))));
  }
  if (!isIdentifier(node) && !isAccessExpression(node)) return undefined;
  const { owner, text = isAccessExpression(node) ? textOf(node.expression) : '' } = declared.get(node) ?? {};
  if (owner !== 'learner' && UNKNOWN_MEMBER.test(node.getText())) return 'unknown';
  if (!mentionsAny(text)) return VAGUE.test(text) ? 'unknown' : 'forgotten';
  return unknownIf(owner === 'other');
}

/** Whether a source in a test file is a library's doing: a mock, a matcher, or what a callback of theirs is handed. */
export function isLentToTests(source: Node, { declared }: Facts): boolean {
  if (isParameterDeclaration(source)) {
    const call = source.parent.parent;
    return isCallOrNewExpression(call) && !/\.(catch|then)$|^JSON\./.test(call.expression.getText());
  }
  const owner = declared.get(isCallOrNewExpression(source) ? source.expression : source)?.owner;
  return owner === 'other' || (owner === undefined && !isBindingElement(source));
}
