import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { referenceText } from '../against-task.js';
import { droppedError, returnedError } from '../errors/functions.js';
import { code, prefix, replace, spanOf } from '../tip.js';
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

/** Throwing and waiting. */
export const CONTROL: Suspect[] = [
  (node) => {
    const thrown = ts.isThrowStatement(node) ? node.expression : undefined;
    return (
      thrown &&
      ts.isIdentifier(thrown) &&
      /^[A-Z]\w*Error$|^Error$/.test(thrown.text) &&
      found(
        thrown,
        `This throws the class itself. Throw an instance: ${code(`new ${thrown.text}(...)`)}.`,
        /^(Range|Type|Syntax)?Error$/.test(thrown.text) ? replace(thrown, `new ${thrown.text}()`) : undefined,
      )
    );
  },
  (node, failing) =>
    ts.isThrowStatement(node) &&
    failing.typeOf(node.expression) === 'string' &&
    tells(failing, /Error\b.*instance|instance.*Error|throw/) &&
    found(
      node.expression,
      'This throws a plain string. Throw an error object: `throw new`, the class of the error, and the message in parentheses.',
    ),
  (node) => {
    const tip = droppedError(node);
    return tip && { ...tip, at: spanOf(node) };
  },
  (node, { kata }) => {
    const tip = !referenceText(kata).match(/return new \w*Error/) && /\bthrow/i.test(kata.task) && returnedError(node);
    return tip && { at: spanOf(node), ...tip };
  },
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
  (node, { failed }) => {
    const owner = ts.isExpressionStatement(node) && functionAround(node);
    return (
      owner &&
      (node.parent === owner.body || ts.isCatchClause(node.parent.parent)) &&
      !/\bfinally\b/.test(owner.getText()) &&
      /^[\w.#]+\.(return|close|release)(\?\.)?\(/.test(node.getText()) &&
      /\byield\b/.test(owner.getSourceFile().text.slice(owner.pos, node.pos)) &&
      failed.some(({ name }) => /\b(stops?|early|throws|breaks?)\b/.test(name)) &&
      found(
        node,
        'When the reader stops early, a generator ends at its `yield`, and no `catch` runs. Have the loop in a `try`, and this in its `finally`.',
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
  (node) => {
    const loop =
      ts.isVariableStatement(node) && /^(await )?using /.test(node.getText()) ? node.parent.parent : undefined;
    const [, name] = /using (\w+)/.exec(loop ? node.getText() : '') ?? [];
    return (
      loop &&
      (ts.isForOfStatement(loop) || ts.isForStatement(loop)) &&
      loop.getText().includes(`.push(${name})`) &&
      found(
        node,
        `\`using\` disposes of ${code(name ?? '')} at the end of each turn of the loop, although it is kept for later.`,
      )
    );
  },
];
