import * as ts from 'typescript/ast';
import type { Kata } from '../../kata/kata.js';
import type { ParsedFile } from '../compiler/parsed.js';
import { closest } from '../compiler/syntax.js';
import type { Advice, Violation } from '../verdict.js';
import { code } from './tip.js';
import { functionAround, methodCall, originOf, unwrapped } from './tree.js';

/** `node` is the innermost one at the violation. */
type WayRound = (node: ts.Node, nodes: ts.Node[], kata: Kata) => string | undefined | false;

const KEEP_AND_TEST = 'keep the result in a `const`, and test that for `undefined`';

function withoutAssertion(node: ts.Node, _: ts.Node[], { allow }: Kata): string | undefined {
  const value = closest(node, ts.isNonNullExpression)?.expression;
  if (!value) return undefined;
  if (allow.cast)
    return `This kata allows a cast instead. If you know that the value is there, write ${code(`${value.getText()} as Type`)}. If you do not, test it.`;
  const { method = '' } = methodCall(value) ?? {};
  if (method === 'get')
    return `\`has\` tells the compiler nothing about \`get\`. Give a default, as in ${code(`${value.getText()} ?? 0`)}, or ${KEEP_AND_TEST}.`;
  return method || ts.isElementAccessExpression(value)
    ? `A check made beforehand does not narrow ${code(value)}. Instead, ${KEEP_AND_TEST}.`
    : `Test ${code(value)} first, and return or throw when it is missing. After that test it needs no \`!\`.`;
}

function withoutCast(node: ts.Node, nodes: ts.Node[], kata: Kata): string | undefined {
  const cast = closest(node, ts.isAsExpression);
  if (!cast) return undefined;
  const [value, type] = [unwrapped(cast.expression), cast.type.getText()];
  const { method, receiver, call } = methodCall(cast.parent) ?? {};
  const user = ts.isParenthesizedExpression(cast.parent) ? cast.parent.parent : cast.parent;
  if (receiver && call?.arguments[0] === cast && /^(includes|indexOf)$/.test(method ?? ''))
    return `Search in a way that gives back a typed item: ${code(`${receiver.getText()}.find((item) => item === ${value.getText()})`)}.`;
  if (ts.isPropertyAccessExpression(user) && ts.isIdentifier(value) && /^(any$|\{|Record<)/.test(type))
    return `Prove that it has the property: ${code(`typeof ${value.text} === 'object' && ${value.text} !== null`)}, and then ${code(`'${user.name.text}' in ${value.text}`)}. After that you can read it.`;
  const origin = originOf(value, nodes);
  const maker = ts.isCallExpression(origin) ? origin.expression.getText() : '';
  if (maker === 'JSON.parse')
    return 'Parsed text can hold anything. Keep it as `unknown`, test each field with `in` and `typeof`, and build the result from the fields that you tested.';
  if (/^Object\.(keys|entries)$/.test(maker))
    return `An object may have more keys than its type lists, so ${code(maker)} gives plain strings. Write the keys that you want in a list of your own, with the type \`keyof\`.`;
  if (/\.(get|pop|shift|at|find)$/.test(maker) && !/^(any|unknown)$/.test(type))
    return `If this only hides \`undefined\`, ${KEEP_AND_TEST}. If the value could be of another type, test that with \`typeof\`, \`instanceof\` or a guard.`;
  if (maker.endsWith('.filter') && type.endsWith('[]'))
    return `Let the test of \`filter\` say what it proves: ${code(`(item): item is ${type.slice(0, -2)} => ...`)}.`;
  const open = closest(cast, ts.isFunctionDeclaration)?.typeParameters?.filter(({ constraint }) => !constraint) ?? [];
  if (ts.isPropertyAccessExpression(user) && open[0] && open.length === 1)
    return `If every ${code(open[0].name)} must have ${code(user.name)}, say so where it is declared: ${code(`<${open[0].name.text} extends ${type}>`)}.`;
  if (ts.isPropertyAccessExpression(user) && ts.isIdentifier(value))
    return `Test that it is a ${code(type)} instead: by its tag field, with \`instanceof\` for a class, or with ${code(`'${user.name.text}' in ${value.text}`)}. Inside that test it has the type.`;
  if (/^(string|number|boolean)$/.test(type) && ts.isIdentifier(value))
    return `Test it instead: inside ${code(`if (typeof ${value.text} === '${type}')`)} it has that type. A cast does not convert.`;
  if (ts.isArrayLiteralExpression(value) || ts.isObjectLiteralExpression(value))
    return kata.require?.includes('satisfies')
      ? `Write ${code(`satisfies ${type}`)} in its place: that checks the value, and keeps its exact type.`
      : `Declare the type instead, so that it is checked: ${code(`const name: ${type} = ...`)}.`;
  const guard = functionAround(cast)?.parameters.find((each) => / is \w+$/.test(each.type?.getText() ?? ''));
  if (!guard && /^(string|number|boolean)\[\]$/.test(type))
    return `Keep the items that have that type: ${code(`.filter((item) => typeof item === '${type.slice(0, -2)}')`)}. Or test them all with \`every\`.`;
  return (
    guard &&
    `Check each value with a guard, such as ${code(guard.name)}: where it has said yes, the value has its type.`
  );
}

function withoutAny(node: ts.Node, nodes: ts.Node[], kata: Kata): string | undefined | false {
  const { parent } = node;
  if (node.kind !== ts.SyntaxKind.AnyKeyword) return undefined;
  if (ts.isAsExpression(parent)) return withoutCast(node, nodes, kata);
  if (ts.isVariableDeclaration(parent) && (parent.initializer || ts.isCatchClause(parent.parent)))
    return 'Write the real type, or `unknown` if the value can be anything. Then test it, as with `typeof` and `in`, before you use it.';
  if (ts.isParameterDeclaration(parent))
    return 'If the result depends on the type of this parameter, use a type parameter, `<T>`. If it can be anything, write `unknown`, and test it before you use it.';
  return (
    ts.isTypeReferenceNode(parent) &&
    `\`any\` is no wildcard. Put the type that is really used here in its place. If it must take every ${code(parent.typeName)}, use a type parameter, or a type with only the members that you need.`
  );
}

const WAYS_ROUND: Record<string, WayRound> = { 'non-null': withoutAssertion, cast: withoutCast, any: withoutAny };

/** For each broken rule, the honest way to the same end, where the code shows one. */
export function explainViolations(kata: Kata, { name, file, nodes }: ParsedFile, violations: Violation[]): Advice[] {
  return violations.flatMap(({ rule, file: path, line, column, length }) => {
    if (path !== name) return [];
    const offset = file.getPositionOfLineAndCharacter(line - 1, column - 1);
    const node = nodes.findLast((each) => each.getStart() <= offset && offset < each.end);
    const message = node && WAYS_ROUND[rule]?.(node, nodes, kata);
    return message ? [{ file: name, line, column, length, message }] : [];
  });
}
