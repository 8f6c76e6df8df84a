import * as ts from 'typescript/ast';
import { referenceText, taskMayWant } from '../against-task.js';
import { code, prefix, replace } from '../tip.js';
import { functionAround, isCondition, isNameOrProperty, operatorOf, originOf } from '../tree.js';
import { found, type Suspect } from './failing.js';

/** `return size = 0`, from a function that gives a boolean. */
const isAnswer = (node: ts.Node): boolean =>
  ts.isReturnStatement(node.parent) &&
  functionAround(node)?.type?.getText() === 'boolean' &&
  !/(true|false)$/.test(node.getText());

/** Conditions that do not ask what they seem to. */
export const CONDITIONS: Suspect[] = [
  (node) => {
    if (!ts.isBinaryExpression(node) || operatorOf(node) !== 'instanceof') return undefined;
    const type = /^(String|Number|Boolean)$/.exec(node.right.getText())?.[0].toLowerCase();
    const text = `typeof ${node.left.getText()} === '${type}'`;
    return (
      type !== undefined &&
      found(
        node,
        `A ${type} is a primitive, so \`instanceof\` is false for it. Write ${code(text)}.`,
        replace(node, text),
      )
    );
  },
  (node) =>
    ts.isBinaryExpression(node) &&
    operatorOf(node) === '=' &&
    (isCondition(node) || isAnswer(node)) &&
    // With a call on the right, or in a loop, the assignment may be meant.
    ![ts.isCallExpression, ts.isAwaitExpression].some((is) => is(node.right)) &&
    !ts.isWhileStatement(node.parent) &&
    found(node, 'A single `=` assigns. To compare, write `===`.', replace(node.operatorToken, '===')),
  (node) => {
    if (!ts.isBinaryExpression(node) || operatorOf(node) !== '||' || !ts.isLiteralExpression(node.right))
      return undefined;
    const { left: first, right } = node;
    return (
      ts.isBinaryExpression(first) &&
      operatorOf(first) === '===' &&
      ts.isLiteralExpression(first.right) &&
      found(
        node,
        `After \`||\`, ${code(right)} stands alone and is compared with nothing. Each side needs a whole comparison.`,
        operatorOf(node.parent) === '||' ? undefined : prefix(right, `${first.left.getText()} === `),
      )
    );
  },
  (node, failing) =>
    ts.isBinaryExpression(node) &&
    operatorOf(node) === '||' &&
    !isCondition(node) &&
    node.right.getText() !== '0' &&
    taskMayWant(failing.kata, /\?\?|[=!]== undefined/) &&
    failing.typeOf(node.left) === '(number | undefined)' &&
    found(
      node.operatorToken,
      '`||` also replaces 0. `??` replaces only what is missing.',
      operatorOf(node.parent) === '||' ? undefined : replace(node.operatorToken, '??'),
    ),
  (node, failing) => {
    const test = ts.isIfStatement(node) || ts.isWhileStatement(node) ? node.expression : undefined;
    const items = test && ts.isPrefixUnaryExpression(test) ? test.operand : test;
    if (!items || !isNameOrProperty(items) || !/\[\]$|^(Set|Map)</.test(failing.typeOf(items))) return undefined;
    const count = `${items.getText()}.${failing.typeOf(items).endsWith('[]') ? 'length' : 'size'}`;
    // What was looked up may be missing, whatever its type says.
    const mayBeMissing = ts.isElementAccessExpression(originOf(items, failing.source.nodes));
    return (
      !mayBeMissing &&
      // Beside a test of the count, it is only a defence.
      !functionAround(node)
        ?.getText()
        .match(/[\w.#]+(?= [=!<>]=?=? [01]\b)/g)
        ?.includes(count) &&
      found(
        test ?? items,
        `Even when empty, ${code(items)} counts as true. Test ${code(`${count} ${items === test ? '>' : '==='} 0`)}.`,
      )
    );
  },
  (node, { failed }) =>
    failed.length === 0 &&
    ts.isVariableDeclaration(node) &&
    node.type?.getText() === 'string' &&
    node.initializer &&
    ts.isTypeOfExpression(node.initializer) &&
    found(
      node,
      `A test of ${code(node.name)} tells the compiler nothing about ${code(node.initializer.expression)}. Test ${code(node.initializer)} itself.`,
    ),
  (node, failing) => {
    if (!ts.isBinaryExpression(node) || !/^[<>]=?$/.test(operatorOf(node))) return undefined;
    const sides = [node.left, node.right];
    // Most comparisons are of counts, and to ask for a type takes time.
    if (sides.some((side) => /^\d|(length|size|count|capacity|index)$|^[ijn]$/i.test(side.getText()))) return undefined;
    const types = sides.map(failing.typeOf);
    if (types.every((type) => type.startsWith('Comparable<')))
      return found(
        node,
        `${code(operatorOf(node))} does not call \`compareTo\`: it compares two objects as text. Call that yourself, and compare its result with 0.`,
      );
    return (
      types.every((type) => type.endsWith('[]')) &&
      found(
        node,
        `${code(operatorOf(node))} compares two arrays as text, so 12 comes before 9. Compare their items, one after another.`,
      )
    );
  },
  (node) =>
    ts.isConditionalExpression(node) &&
    ts.isBinaryExpression(node.condition) &&
    operatorOf(node.condition.left) === '+' &&
    /[=!]== (undefined|null)$/.test(node.condition.getText()) &&
    found(
      node.condition,
      '`+` comes before the comparison, so it is the whole sum that is compared. Put the `? :` and its test in parentheses.',
    ),
  (node) =>
    ts.isTypeOfExpression(node) &&
    /\.(kind|tag)$/.test(node.expression.getText()) &&
    /^[=!]==$/.test(operatorOf(node.parent)) &&
    !/\bunknown\b|JSON\.parse/.test(functionAround(node)?.getText() ?? '') &&
    found(
      node,
      `A tag is a string in every member of the union, so \`typeof\` tells none from another. Compare ${code(node.expression)} itself.`,
    ),
  (node, failing) =>
    ts.isBinaryExpression(node) &&
    operatorOf(node) === '==' &&
    node.right.getText() === 'null' &&
    referenceText(failing.kata).includes('=== null') &&
    /[=!]== undefined/.test(referenceText(failing.kata)) &&
    /\bundefined\b/.test(failing.failed[0]?.name ?? '') &&
    found(node, '`== null` is true for `undefined` too. `=== null` is not.'),
];
