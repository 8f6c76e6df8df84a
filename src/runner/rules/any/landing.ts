import {
  type Expression,
  isCallExpression,
  isElementAccessExpression,
  isFunctionLikeDeclaration,
  isPropertyAccessExpression,
  type Node,
} from 'typescript/ast';
import { type Checker, IndexKind, type Type } from 'typescript/async';
import { type Facts, mentionsAny, printType } from './loose.js';

// Whether the place where a loose value lands promises a type.

const OPEN = /\b(any|unknown)\b|^(object|void|\{\})( \| (null|undefined))*$/;

/** A container or object may go where some part is left open, as in `unknown[]`; a bare `any` only where all is. */
async function promisesType(checker: Checker, value: string, place: Type): Promise<boolean> {
  const text = await printType(checker, place);
  if (value === 'any') return !/^(any|unknown|void)$/.test(text);
  if (OPEN.test(text)) return false;
  if (!value.startsWith('{')) return true;
  const fields = await checker.getTypeOfSymbol(await place.getProperties());
  return !(await Promise.all(fields.map((field) => printType(checker, field)))).some((field) => OPEN.test(field));
}

export async function landsInTypedPlace(checker: Checker, { textOf }: Facts, value: Node): Promise<boolean> {
  const place = await checker.getContextualType(value as Expression);
  // `Object(x)` is typed `any`, but always gives an object.
  const isBoxed = isCallExpression(value) && value.expression.getText() === 'Object';
  return place !== undefined && promisesType(checker, isBoxed ? 'object' : textOf(value), place);
}

/** For an array that the compiler narrowed to `any[]`, or one item of it: whether the declared items do not fit there. */
export async function landsAsOtherItems(checker: Checker, { declared }: Facts, value: Node): Promise<boolean> {
  const itemOf = async (type: Type | undefined): Promise<Type | undefined> =>
    type && checker.getIndexTypeOfType(type, IndexKind.Number);
  const isItem = isElementAccessExpression(value);
  const place = await checker.getContextualType(value as Expression);
  const item = await itemOf(declared.get(isItem ? value.expression : value)?.type);
  const wanted = isItem ? place : await itemOf(place);
  return item !== undefined && wanted !== undefined && !(await checker.isTypeAssignableTo(item, wanted));
}

/** The callbacks of this call that may be handed `any`: by a loose receiver, or as a rejection's reason. */
export function callbacksOf(node: Node, { isLoose, textOf }: Facts): { callback: Node; receiver?: Node }[] {
  if (!isCallExpression(node) || !isPropertyAccessExpression(node.expression)) return [];
  const { name, expression: receiver } = node.expression;
  const onRejected = node.arguments[['catch', 'then'].indexOf(name.text)];
  return node.arguments
    .filter((argument) => isFunctionLikeDeclaration(argument) || textOf(argument).includes('=>'))
    .flatMap((callback) =>
      callback === onRejected ? [{ callback }] : isLoose(receiver) ? [{ callback, receiver }] : [],
    );
}

/** Whether a callback says the type of a parameter for which it is handed `any`. */
export async function takesOnTrust(checker: Checker, { typeOf }: Facts, callback: Node): Promise<boolean> {
  const expected = await (await checker.getContextualType(callback as Expression))?.getNonNullableType();
  const [own] = (await typeOf(callback)?.getCallSignatures()) ?? [];
  const [called] = (await expected?.getCallSignatures()) ?? [];
  // A generic callback takes `any` as its type argument, and claims nothing.
  if (!own || !called || called.hasRestParameter || own.typeParameters?.length) return false;
  const claims = own.parameters.slice(0, called.parameters.length).map(async (_, index) => {
    const handed = await printType(checker, await checker.getParameterType(called, index));
    return mentionsAny(handed) && promisesType(checker, handed, await checker.getParameterType(own, index));
  });
  return (await Promise.all(claims)).includes(true);
}
