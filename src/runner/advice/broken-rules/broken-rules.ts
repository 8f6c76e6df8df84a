import * as ts from 'typescript/ast';
import type { Kata } from '../../../kata/kata.js';
import type { FileTree } from '../../compiler/parsed.js';
import { closest } from '../../compiler/syntax.js';
import type { Advice, Violation } from '../../verdict.js';
import { retyping } from '../against-task.js';
import { code } from '../tip.js';
import { methodCall, whyUnnarrowable } from '../tree.js';
import { keepAndTest, withoutCast } from './casts.js';

/** `node` is the innermost one at the violation. */
type WayRound = (node: ts.Node, nodes: ts.Node[], kata: Kata) => string | undefined | false;

function withoutAssertion(node: ts.Node, nodes: ts.Node[], { allow }: Kata): string | undefined {
  const value = closest(node, ts.isNonNullExpression)?.expression;
  if (!value)
    return 'This promises a value that nothing is seen to give. Give it one where it is declared or in the constructor, make it optional, or do without it.';
  if (allow.cast)
    return `This kata allows a cast instead. If you know that the value is there, write \`as\` and its type in place of the \`!\`. If you do not, test it.`;
  const { method = '' } = methodCall(value) ?? {};
  if (/^(exec|match)$/.test(method))
    return `Call ${code(method)} once, keep the result in a \`const\`, and test that for \`null\`.`;
  return ts.isElementAccessExpression(value) || whyUnnarrowable(value, nodes)
    ? `${code(value)} may be missing, whatever was checked before. Instead, ${keepAndTest(value)}`
    : `Test ${code(value)} first, and do what the task asks for when it is missing. After that test it needs no \`!\`.`;
}

function withoutAny(node: ts.Node, nodes: ts.Node[], kata: Kata): string | undefined | false {
  const { parent } = node;
  if (node.kind !== ts.SyntaxKind.AnyKeyword) return undefined;
  if (ts.isAsExpression(parent)) return withoutCast(node, nodes, kata);
  const deleted = nodes
    .filter(ts.isDeleteExpression)
    .map(({ expression }) => expression.getText().split('.'))
    .filter(([owner]) => ts.isVariableDeclaration(parent) && owner === parent.name.getText());
  if (deleted.length > 0)
    return `To leave properties out, take the object apart: ${code(`const { ${deleted.map(([, key]) => key).join(', ')}, ...rest } = ...`)}.`;
  const name = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) ? parent.name.getText() : undefined;
  if (name && /^(Timeout|Interval)/.test(node.getSourceFile().text.split(`${name} = set`)[1] ?? ''))
    return 'The type of a timer is `ReturnType<typeof setTimeout>`, with `| undefined` until one is set.';
  if (
    ts.isParameterDeclaration(parent) &&
    /^(map|filter|forEach|find|some|every|sort|toSorted)$/.test(methodCall(parent.parent.parent)?.method ?? '')
  )
    return 'The parameters of a callback get their types from the function that it is passed to. Remove `: any`.';
  if (name)
    return 'Write the real type, or `unknown` if the value can be anything. Then test it, as with `typeof` and `in`, before you use it.';
  if (ts.isParameterDeclaration(parent))
    return retyping(
      kata,
      new RegExp(`${parent.name.getText().replace(/\W/g, '')}: (unknown|[A-Z]\\w*)[,)]`),
      'If the result depends on the type of this parameter, use a type parameter, `<T>`. If it can be anything, write `unknown`, and test it before you use it.',
    );
  return (
    ts.isTypeReferenceNode(parent) &&
    `\`any\` is no wildcard. Put the type that is really used here in its place. If it must take every ${code(parent.typeName)}, use a type parameter, or \`unknown\` in a type with only the members that read.`
  );
}

const WAYS_ROUND: Record<string, WayRound> = {
  suppress: () => 'Delete the comment, and save. kata then shows the error that it hides, with the next step.',
  'non-null': withoutAssertion,
  cast: withoutCast,
  any: withoutAny,
};

/** For each broken rule, the honest way to the same end, where the code shows one. */
export function explainViolations(kata: Kata, { name, file, nodes }: FileTree, violations: Violation[]): Advice[] {
  const advice = violations.flatMap(({ rule, file: path, line, column, length }) => {
    if (path !== name) return [];
    const offset = file.getPositionOfLineAndCharacter(line - 1, column - 1);
    const node = nodes.findLast((each) => each.getStart() <= offset && offset < each.end) ?? file;
    const message = WAYS_ROUND[rule]?.(node, nodes, kata);
    return message ? [{ file: name, line, column, length, message }] : [];
  });
  // `as any` breaks two rules, and is one mistake.
  return advice.filter(({ line, message }, at) => line !== advice[at - 1]?.line || message !== advice[at - 1]?.message);
}
