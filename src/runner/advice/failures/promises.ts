import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { referenceText, taskMayWant } from '../against-task.js';
import { code, prefix, replace } from '../tip.js';
import { functionAround, isAsync, methodCall, operatorOf, originOf } from '../tree.js';
import { failureAround, testAround } from './assertion.js';
import { type Failing, found, type Suspect, tells } from './failing.js';

/** A chain of `then` and its kin may be left to run on purpose. */
const givesPromise = (node: ts.Node, failing: Failing): boolean =>
  ts.isCallExpression(node) &&
  !/^(then|catch|finally)$/.test(methodCall(node)?.method ?? '') &&
  failing.typeOf(node).startsWith('Promise<');

/** Whether the node is joined into a text, and is a call's result as it came. */
function isResultInText(node: ts.Node, failing: Failing): boolean {
  const isJoined = node.parent && (ts.isTemplateSpan(node.parent) || operatorOf(node.parent) === '+');
  return isJoined && ts.isCallExpression(originOf(node, failing.source.nodes));
}

/** Promises that nothing waits for, or not at the right time. */
export const PROMISES: Suspect[] = [
  (node, failing) => {
    const isKept = node.parent && ts.isReturnStatement(node.parent);
    const made = isKept ? originOf(node, failing.source.nodes) : node;
    if (!ts.isCallExpression(made) || !isAsync(functionAround(node)) || !givesPromise(made, failing)) return undefined;
    // A test that passes may leave a promise alone on purpose.
    if (testAround(node) && !failureAround(node, failing)) return undefined;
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
    // Where work is meant to overlap, `await` on the spot would put it in a row.
    if (ts.isExpressionStatement(parent) && /Promise\.(all|race|any)/.test(referenceText(failing.kata)))
      return found(node, `${code(node)} gives a promise, and nothing waits for it, here or later.`);
    return (
      isDropped &&
      found(
        node,
        `${code(node)} gives a promise, and nothing waits for it. Put \`await\` before it.`,
        prefix(node, 'await '),
      )
    );
  },
  (node, failing) => {
    if (!isResultInText(node, failing) || !tells(failing, /\[object Promise\]/)) return undefined;
    const call = originOf(node, failing.source.nodes);
    return (
      failing.source.nodes.every((each) => each === node || !isResultInText(each, failing)) &&
      found(
        call,
        `${code(call)} gives a promise, and nothing waits for it. Put \`await\` before it.`,
        isAsync(functionAround(call)) ? prefix(call, 'await ') : undefined,
      )
    );
  },
  (node) => {
    const list = ts.isAwaitExpression(node) && closest(node, ts.isArrayLiteralExpression);
    return (
      list &&
      list.elements[1] !== undefined &&
      functionAround(list) === functionAround(node) &&
      /^Promise\.(all|allSettled|race|any)\(/.test(list.parent.getText()) &&
      found(
        node,
        'An `await` inside the array holds up the call that is to wait for them all. Put the promises themselves in it, and chain one to another with `then`.',
      )
    );
  },
  (node, failing) => {
    if (!ts.isTryStatement(node) || !node.catchClause || isAsync(functionAround(node))) return undefined;
    const [only, more] = node.tryBlock.statements;
    const value = only && !more && ts.isReturnStatement(only) && only.expression;
    return (
      value &&
      (ts.isIdentifier(value) || !/\b(reject|async)\b/.test(node.catchClause.getText())) &&
      failing.typeOf(value).startsWith('Promise<') &&
      found(
        value,
        'A `catch` block does not see a promise reject, unless the promise is awaited inside the `try`. Without `await`, use its `.catch(...)` method.',
      )
    );
  },
  (node, failing) => {
    const [list] =
      ts.isCallExpression(node) && /^Promise\.(all|allSettled|race|any)$/.test(node.expression.getText())
        ? node.arguments
        : [];
    return (
      list &&
      /^\(\(.*=> .*\)\[\]$/.test(failing.typeOf(list)) &&
      found(
        list,
        `${code(list)} holds functions, and nothing calls them. Call each, and put in the promise that it gives.`,
      )
    );
  },
  (node, failing) =>
    ts.isAwaitExpression(node) &&
    /^Promise<.*>\[\]$/.test(failing.typeOf(node.expression)) &&
    found(
      node,
      '`await` does not look inside an array. Give the array to `Promise.all`, and wait for that.',
      replace(node.expression, `Promise.all(${node.expression.getText()})`),
    ),
  (node, failing) => {
    const early =
      ts.isAwaitExpression(node) && ts.isIdentifier(node.expression)
        ? originOf(node.expression, failing.source.nodes)
        : undefined;
    const isWait = (each: ts.Node): boolean =>
      ts.isAwaitExpression(each) && functionAround(each) === functionAround(node);
    return (
      early &&
      ts.isCallExpression(early) &&
      tells(failing, /while nothing was waiting/) &&
      taskMayWant(failing.kata, /Promise\.all\(/) &&
      !failing.source.file.text.includes('Promise.all') &&
      failing.source.nodes.some((each) => isWait(each) && early.end <= each.pos && each.end <= node.pos) &&
      found(
        node,
        'While one promise is awaited, nothing sees another reject. Wait for them together, with `Promise.all`.',
      )
    );
  },
  (node, failing) => {
    const { method, call } = (ts.isExpressionStatement(node) && methodCall(node.expression)) || {};
    const [, name] = /=> (?:\{\s*|\()?(\w+) = /.exec(call?.arguments[0]?.getText() ?? '') ?? [];
    const rest = failing.source.file.text.slice(node.end, functionAround(node)?.end);
    return (
      method === 'then' &&
      call &&
      name !== undefined &&
      new RegExp(`^\\s*return [^;]*\\b${name}\\b`).test(rest) &&
      found(
        call.expression,
        `The callback of \`then\` runs later, after the next line has read ${code(name)}. Wait for the promise with \`await\`.`,
      )
    );
  },
];
