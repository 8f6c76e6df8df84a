import * as ts from 'typescript/ast';
import { hasModifier } from '../../compiler/syntax.js';
import { taskMayWant } from '../against-task.js';
import { code, replace } from '../tip.js';
import { isCondition, methodCall, operatorOf, originOf, usesOf } from '../tree.js';
import { found, type Suspect } from './failing.js';

/** Words that mean something else in Java, or are easily taken for another. */
export const NAMESAKES: Suspect[] = [
  (node, failing) => {
    const maker = ts.isNewExpression(node) || ts.isCallExpression(node) ? node : undefined;
    const [items, more] = (/^Array(\.of)?$/.test(maker?.expression.getText() ?? '') && maker?.arguments) || [];
    if (!items || more || ts.isSpreadElement(items)) return undefined;
    const copy = `[...${items.getText()}]`;
    return (
      (/\[\]$|^(Set|\w*Itera(ble|tor)|Generator)</.test(failing.typeOf(items)) || items.getText() === 'this') &&
      found(
        node,
        `This copies nothing: it makes an array whose one item is ${code(items)}. A copy is ${code(copy)}.`,
        replace(node, copy),
      )
    );
  },
  (node, failing) => {
    const isTested = (ts.isIdentifier(node) || ts.isCallExpression(node)) && isCondition(node);
    const { method, receiver, call } = (isTested && methodCall(originOf(node, failing.source.nodes))) || {};
    return (
      method === 'add' &&
      receiver &&
      call &&
      failing.typeOf(receiver).startsWith('Set<') &&
      found(
        call,
        '`add` gives the Set itself, which always counts as true. To know whether the item is new, ask `has` before you add it.',
      )
    );
  },
  (node, { kata, failed }) => {
    const { method, receiver, call } = methodCall(node) ?? {};
    return (
      method === 'splice' &&
      failed.length > 0 &&
      call?.arguments[1]?.getText() !== '1' &&
      receiver &&
      call &&
      !ts.isExpressionStatement(call.parent) &&
      receiver.getText().startsWith('this.') &&
      !taskMayWant(kata, /\.(splice|pop|shift)\(|\.length = /) &&
      found(
        call.expression,
        `\`splice\` takes these items out of ${code(receiver)}. \`slice(start, end)\` copies them, and leaves them in.`,
      )
    );
  },
  (node) =>
    ts.isBinaryExpression(node) &&
    /^[=!]==?$/.test(operatorOf(node)) &&
    /^(Number\.)?NaN$/.test(node.right.getText()) &&
    found(
      node,
      '`NaN` equals nothing, not even itself. `Number.isNaN(...)` tests for it.',
      replace(node, `${operatorOf(node).startsWith('!') ? '!' : ''}Number.isNaN(${node.left.getText()})`),
    ),
  (node, { kata, source }) =>
    ts.isPropertyDeclaration(node) &&
    hasModifier(node, ts.SyntaxKind.StaticKeyword) &&
    !taskMayWant(kata, /\bstatic\b/) &&
    source.nodes.some(
      (each) =>
        ts.isPropertyAccessExpression(each) &&
        each.name.text === node.name.getText() &&
        /^(\+\+|--)|(\+\+|--)$|^\S+ [-+]= /.test(each.parent.getText()),
    ) &&
    found(node.name, `${code(node.name)} is static, so all instances share it. Without \`static\`, each has its own.`),
  (node, failing) => {
    const [value] = ts.isCallExpression(node) && node.expression.getText() === 'Number.isNaN' ? node.arguments : [];
    const type = value && failing.typeOf(value);
    const number = type === 'Date' ? `${value?.getText()}.getTime()` : `Number(${value?.getText()})`;
    return (
      value &&
      (type === 'Date' || type === 'string') &&
      found(
        value,
        `\`Number.isNaN\` converts nothing, so it is false for every ${type}. Give it the number: ${code(number)}.`,
        replace(value, number),
      )
    );
  },
  (node) => {
    const { method, call, receiver } = methodCall(node) ?? {};
    return (
      method === 'substring' &&
      call?.arguments.some((position) => position.getText().startsWith('-')) &&
      found(
        call.expression,
        '`substring` takes a negative position as 0. `slice` counts it from the end.',
        replace(call.expression, `${receiver?.getText()}.slice`),
      )
    );
  },
  (node, failing) =>
    ts.isPropertyAccessExpression(node) &&
    /^(has|get|add|delete|includes|push)$/.test(node.name.text) &&
    ts.isCallExpression(node.parent) &&
    node.parent.arguments.at(1)?.getText() !== node.expression.getText() &&
    node.parent.expression !== node &&
    /\[\]$|^(Set|Map)</.test(failing.typeOf(node.expression)) &&
    found(
      node,
      `A method that is passed on loses its \`this\`. Call it in an arrow function: ${code(`(item) => ${node.getText()}(item)`)}.`,
      replace(node, `(item) => ${node.getText()}(item)`),
    ),
  (node, failing) => {
    if (!ts.isVariableDeclaration(node) || !node.initializer || !ts.isNewExpression(node.initializer)) return undefined;
    const { name, initializer } = node;
    const [length, more] = (initializer.expression.getText() === 'Array' && initializer.arguments) || [];
    const next = length && !more && usesOf(node, failing.source.nodes)[0];
    return (
      next &&
      next.parent.getText() === `${name.getText()}.push` &&
      failing.typeOf(length) === 'number' &&
      found(
        initializer,
        'The number is a length, not a capacity: the array starts with that many empty slots, and `push` adds after them. Start from an empty array.',
      )
    );
  },
  (node) =>
    ts.isBinaryExpression(node) &&
    operatorOf(node) === '>=' &&
    /^[\w.#]+ \/ 2 \+ 1$/.test(node.right.getText()) &&
    found(
      node.right,
      '`/` keeps the fraction: `3 / 2 + 1` is 2.5. For more than half, compare with `>` and leave out the `+ 1`.',
    ),
  (node, failing) => {
    const [list] = (ts.isNewExpression(node) && node.expression.getText() === 'Set' && node.arguments) || [];
    const [only, more] = list && ts.isArrayLiteralExpression(list) ? list.elements : [];
    return (
      list &&
      only &&
      !more &&
      !ts.isSpreadElement(only) &&
      failing.typeOf(only).startsWith('Set<') &&
      found(
        list,
        `This copies nothing: it makes a Set whose one item is ${code(only)}. For a copy, leave out the square brackets.`,
        replace(list, only.getText()),
      )
    );
  },
  (node, failing) => {
    const [, cause] =
      (ts.isNewExpression(node) && /^(Range|Type|Syntax)?Error$/.test(node.expression.getText()) && node.arguments) ||
      [];
    return (
      cause &&
      /Error$/.test(failing.typeOf(cause)) &&
      found(cause, `The cause goes in an object: ${code(`{ cause: ${cause.getText()} }`)}.`)
    );
  },
  (node, { kata }) =>
    ts.isIdentifier(node) &&
    node.text === 'toPrecision' &&
    !taskMayWant(kata, /toPrecision/) &&
    found(node, '`toPrecision` counts all the digits. `toFixed` counts those after the point.'),
];
