import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { code, prefix, replace } from '../tip.js';
import { declarationOf, functionAround, isAsync, methodCall } from '../tree.js';
import { type Failing, found, type Suspect, tells, writtenType } from './failing.js';

function givesPromise(node: ts.Node, { source }: Failing): boolean {
  if (!ts.isCallExpression(node)) return false;
  const declared = declarationOf(node.expression, source.nodes);
  if (!declared || ts.isClassDeclaration(declared) || ts.isBindingElement(declared)) return false;
  return isAsync(declared) || /(^|=> )Promise<[^=]*$/.test(declared.type?.getText() ?? '');
}

/** Throwing, waiting, and expecting either in a test. */
export const CONTROL: Suspect[] = [
  (node) => {
    const thrown = ts.isThrowStatement(node) ? node.expression : undefined;
    return (
      thrown &&
      ts.isIdentifier(thrown) &&
      /^[A-Z]\w*Error$|^Error$/.test(thrown.text) &&
      found(
        thrown,
        `This throws the class itself. Throw an instance: ${code(`new ${thrown.text}('why')`)}.`,
        replace(thrown, `new ${thrown.text}()`),
      )
    );
  },
  (node, failing) =>
    ts.isThrowStatement(node) &&
    writtenType(node.expression, failing) === 'string' &&
    tells(failing, /Error\b.*instance|instance.*Error|throw/) &&
    found(
      node.expression,
      'This throws a plain string. Throw an error object, of the class that the task names: `throw new Error(message)`.',
    ),
  (node) =>
    ts.isExpressionStatement(node) &&
    ts.isNewExpression(node.expression) &&
    /Error$/.test(node.expression.expression.getText()) &&
    found(node, 'This makes an error, and drops it. Put `throw` before it.', prefix(node, 'throw ')),
  (node, failing) => {
    if (!givesPromise(node, failing) || !isAsync(functionAround(node))) return undefined;
    const { parent } = node;
    const attempt = closest(node, ts.isTryStatement);
    const isGuarded =
      attempt !== undefined && functionAround(attempt) === functionAround(node) && node.end <= attempt.tryBlock.end;
    if (ts.isReturnStatement(parent) && isGuarded)
      return found(
        node,
        'Without `await`, the function leaves the `try` before the promise settles, so `catch` and `finally` do not wait for it.',
        prefix(node, 'await '),
      );
    const isDropped =
      ts.isExpressionStatement(parent) ||
      ts.isTemplateSpan(parent) ||
      ts.isPrefixUnaryExpression(parent) ||
      ts.isIfStatement(parent);
    return (
      isDropped &&
      found(
        node,
        `${code(node)} gives a promise, and nothing waits for it. Put \`await\` before it.`,
        prefix(node, 'await '),
      )
    );
  },
  (node) => {
    const { method, call, receiver } = methodCall(node) ?? {};
    if (
      !call ||
      !receiver ||
      !/^(toThrow|toThrowError|toBe)$/.test(method ?? '') ||
      !ts.isCallExpression(receiver) ||
      receiver.expression.getText() !== 'expect'
    )
      return undefined;
    const [actual] = receiver.arguments;
    const [expected] = call.arguments;
    if (method !== 'toBe')
      return (
        actual !== undefined &&
        ts.isCallExpression(actual) &&
        found(
          actual,
          'This call throws before `expect` can watch. Pass a function: `expect(() => ...)`.',
          prefix(actual, '() => '),
        )
      );
    const isFresh =
      expected !== undefined && (ts.isArrayLiteralExpression(expected) || ts.isObjectLiteralExpression(expected));
    return (
      isFresh &&
      found(
        call.expression,
        '`toBe` asks for the very same object. Compare contents with `toEqual`.',
        replace(call.expression, `${receiver.getText()}.toEqual`),
      )
    );
  },
];
