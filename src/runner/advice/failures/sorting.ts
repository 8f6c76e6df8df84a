import * as ts from 'typescript/ast';
import { COMPARATOR } from '../errors/functions.js';
import { code, replace } from '../tip.js';
import { functionAround, methodCall, operatorOf, originOf } from '../tree.js';
import { found, type Suspect } from './failing.js';

const isSortCall = (node: ts.Node | undefined): boolean => /^(sort|toSorted)$/.test(methodCall(node)?.method ?? '');

/** Comparators. */
export const SORTING: Suspect[] = [
  (node, failing) => {
    const { call, method = '', receiver } = methodCall(node) ?? {};
    if (!call || !receiver || !isSortCall(node)) return undefined;
    const [compare] = call.arguments;
    if (
      compare &&
      ts.isArrowFunction(compare) &&
      ts.isBinaryExpression(compare.body) &&
      operatorOf(compare.body) === '&&'
    )
      return found(
        compare.body.operatorToken,
        'A tie is 0, which counts as false. Join the comparisons with `||`, so that the next decides only after a tie.',
        replace(compare.body.operatorToken, '||'),
      );
    if (compare)
      return ts.isArrowFunction(compare) && /^[<>]/.test(operatorOf(compare.body)) && found(compare, COMPARATOR);
    return (
      failing.typeOf(receiver) === 'number[]' &&
      found(
        call,
        `Without a comparator, ${code(method)} orders numbers as text, so 10 comes before 9.`,
        replace(call, `${call.expression.getText()}((a, b) => a - b)`),
      )
    );
  },
  (node, failing) => {
    if (!ts.isBinaryExpression(node) || operatorOf(node) !== '??') return undefined;
    const left = originOf(node.left, failing.source.nodes);
    const isInComparator = isSortCall(functionAround(node)?.parent);
    const isOrder =
      isInComparator || operatorOf(left) === '-' || /^(localeCompare|compare\w*)$/.test(methodCall(left)?.method ?? '');
    return (
      isOrder &&
      failing.typeOf(node.left) === 'number' &&
      found(
        node.operatorToken,
        '`??` goes on only after `null` or `undefined`, and a tie is 0. `||` goes on after 0 too.',
        replace(node.operatorToken, '||'),
      )
    );
  },
  (node) =>
    ts.isConditionalExpression(node) &&
    isSortCall(functionAround(node)?.parent) &&
    !functionAround(node)?.getText().includes('-') &&
    `${node.whenTrue.getText()}${node.whenFalse.getText()}`.match(/^(10|01)$/) !== null &&
    found(
      node,
      'This is never negative, and it takes a negative number to put the first item before the second. For numbers, subtract.',
    ),
  (node) =>
    ts.isArrowFunction(node) &&
    node.parameters.length === 1 &&
    !node.parameters[0]?.dotDotDotToken &&
    isSortCall(node.parent) &&
    found(
      node,
      'Sorting takes no key function. It takes a comparator: a function of two items that gives a negative number if the first comes first.',
    ),
];
