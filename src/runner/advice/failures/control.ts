import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { referenceText, taskMayWant } from '../against-task.js';
import { droppedError, returnedError } from '../errors/functions.js';
import { code, replace, spanOf } from '../tip.js';
import { functionAround } from '../tree.js';
import { found, type Suspect, tells } from './failing.js';

/** Throwing, returning and cleaning up. */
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
    !ts.isNewExpression(node.expression) &&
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
    const tip = returnedError(node);
    return (
      tip &&
      !/return new \w*Error/.test(referenceText(kata)) &&
      /\bthrow/i.test(kata.task) && { at: spanOf(node), ...tip }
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
  (node, { kata, failed }) => {
    const test = ts.isReturnStatement(node) && !node.expression ? closest(node, ts.isIfStatement) : undefined;
    const loop = test?.parent.parent;
    return (
      loop &&
      ts.isForOfStatement(loop) &&
      functionAround(loop) === functionAround(node) &&
      ts.isBlock(loop.statement) &&
      loop.statement.statements.at(-1) !== test &&
      failed.length > 0 &&
      !taskMayWant(kata, /\breturn;|\bbreak;/) &&
      found(node, '`return` ends the whole function. `continue` goes on with the next item.')
    );
  },
];
