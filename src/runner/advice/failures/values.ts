import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { referenceText, taskMayWant } from '../against-task.js';
import { code, prefix, replace, suffix } from '../tip.js';
import {
  declarationOf,
  functionAround,
  isCollectionLiteral,
  isInGeneric,
  methodCall,
  operatorOf,
  originOf,
} from '../tree.js';
import { type Failing, found, type Suspect, tells } from './failing.js';

const PURE =
  /^(trim|trimStart|trimEnd|toUpperCase|toLowerCase|replace|replaceAll|padStart|padEnd|substring|toFixed|slice|concat|filter|toSorted|toReversed|toSpliced|join)$/;

const IN_PLACE: Record<string, string> = {
  toSorted: 'sort',
  toReversed: 'reverse',
  toSpliced: 'splice',
  concat: 'push',
};

const isArray = (node: ts.Node, failing: Failing): boolean => failing.typeOf(node).endsWith('[]');

/** A lookup, or something optional whose type has no `null`. */
function isUndefinedWhenMissing(value: ts.Node, { source: { nodes } }: Failing): boolean {
  const declared = ts.isPropertyAccessExpression(value)
    ? nodes.filter(ts.isPropertySignatureDeclaration).find(({ name }) => name.getText() === value.name.text)
    : declarationOf(value, nodes);
  return (
    /(^|\.)(get|find|pop|shift|at)\(|\.cause$/.test(value.getText()) ||
    /^(readonly )?\w+\?: (string|number|boolean)\W*$/.test(declared?.getText() ?? '')
  );
}

/** Operators and results that do not do what they do elsewhere. */
export const VALUES: Suspect[] = [
  (node, failing) => {
    const { method = '', receiver, call } = (ts.isExpressionStatement(node) && methodCall(node.expression)) || {};
    if (call && method === 'bind')
      return found(
        call,
        '`bind` changes nothing: it gives a new function, and this line drops it. Keep that one, and use it.',
      );
    if (!receiver || !call || !PURE.test(method)) return undefined;
    const isBuiltIn = /^(string|number)$|\[\]$/.test(failing.typeOf(receiver)) || /^(trim|to[A-Z]|pad)/.test(method);
    // A field is the class's own to change. Any other array may be the caller's.
    const inPlace = receiver.getText().startsWith('this.') && isArray(receiver, failing) && IN_PLACE[method];
    return (
      isBuiltIn &&
      found(
        call,
        `${code(method)} changes nothing: it gives a new value, and this line drops it. ${inPlace ? `The method that changes the array itself is ${code(inPlace)}${method === 'concat' ? ', with `...` before an array whose items are to go in' : ''}.` : 'Go on with the value that it gives.'}`,
      )
    );
  },
  (node, failing) => {
    if (
      operatorOf(node) !== '/' ||
      closest(node, (each): each is ts.Node =>
        /^Math\.|\.toFixed$/.test(ts.isCallExpression(each) ? each.expression.getText() : ''),
      )
    )
      return undefined;
    const isWhole = ({ expected = '', received = '' }): boolean =>
      /\d\.\d/.test(received) && received.replace(/(\d)\.\d+/g, '$1') === expected;
    const isRoundedThere = ['floor', 'trunc'].some((name) =>
      referenceText(failing.kata).includes(`Math.${name}(${node.getText()})`),
    );
    return (
      (failing.failed.some(isWhole) || (isRoundedThere && !/Math\.|%/.test(functionAround(node)?.getText() ?? ''))) &&
      taskMayWant(failing.kata, /Math\.(floor|trunc)/) &&
      failing.source.nodes.filter((each) => operatorOf(each) === '/').length === 1 &&
      found(node, '`/` keeps the fraction: there is no integer division. Drop it with `Math.floor` or `Math.trunc`.')
    );
  },
  (node, { kata, source }) =>
    operatorOf(node) === '^' &&
    !/hash|>>>| << | >> | & /i.test(source.file.text) &&
    !referenceText(kata).includes(' ^ ') &&
    found(node, '`^` is exclusive or, on the bits of two numbers. For a power, write `**`.'),
  (node, failing) => {
    if (!ts.isBinaryExpression(node) || !/^[=!]==?$/.test(operatorOf(node))) return undefined;
    const isFresh = [node.left, node.right].some(isCollectionLiteral);
    const areArrays = ts.isReturnStatement(node.parent) && isArray(node.left, failing) && isArray(node.right, failing);
    return (
      (isFresh || areArrays) &&
      found(
        node,
        `${code(operatorOf(node))} asks whether two arrays or objects are the very same one, not whether they hold the same. Compare their lengths and their items.`,
      )
    );
  },
  (node, failing) =>
    ts.isBinaryExpression(node) &&
    /^[=!]=$/.test(operatorOf(node)) &&
    [node.left, node.right].every((side) => ts.isIdentifier(side) && side.text !== 'undefined') &&
    isInGeneric(node) &&
    failing.failed.some(({ call = '' }) => /\b(null|undefined)\b|'\d*'/.test(call)) &&
    found(
      node,
      `${code(operatorOf(node))} converts before it compares: to it, \`null\` equals \`undefined\`, and \`1\` equals \`'1'\`. ${code(`${operatorOf(node)}=`)} does not.`,
      suffix(node.operatorToken, '='),
    ),
  (node) =>
    ts.isBinaryExpression(node) &&
    operatorOf(node) === '??' &&
    ts.isBinaryExpression(node.right) &&
    node.right.left.getText() === '0' &&
    found(
      node,
      'Arithmetic comes before `??`, so here it belongs to the default only. Put the value and its default in parentheses.',
      [...prefix(node, '('), ...suffix(node.right.left, ')')],
    ),
  (node) => {
    if (!ts.isBinaryExpression(node)) return undefined;
    const isFolded = operatorOf(node.parent) === '=' && node.parent.getText().startsWith(`${node.left.getText()} =`);
    return (
      (operatorOf(node) === '||=' || (operatorOf(node) === '||' && isFolded)) &&
      /^(add|push|delete|remove)(All)?$/.test(methodCall(node.right)?.method ?? '') &&
      found(
        node,
        `Once ${code(node.left)} is true, the right side is not run. Make the call first, and then use its result.`,
      )
    );
  },
  (node, { kata }) =>
    kata.kind === 'code' &&
    ts.isExpressionStatement(node) &&
    (ts.isIdentifier(node.expression) || ts.isPropertyAccessExpression(node.expression)) &&
    found(
      node.expression,
      `This only names ${code(node.expression)}. A function runs only with \`()\`, and a result needs \`return\`.`,
    ),
  (node, { kata }) =>
    ts.isPropertyAccessExpression(node) &&
    node.getText() === 'Number.MIN_VALUE' &&
    !referenceText(kata).includes('MIN_VALUE') &&
    found(node, '`Number.MIN_VALUE` is the smallest number above 0. The lowest of all is `-Infinity`.'),
  (node, { source }) => {
    const divisor =
      ts.isVariableStatement(node) || ts.isReturnStatement(node)
        ? /^ ?\/\/ ?(\d+);?[ \t]*$/m.exec(source.file.text.slice(node.end).split('\n', 1)[0] ?? '')
        : null;
    const value = ts.isVariableStatement(node)
      ? node.declarationList.declarations.at(-1)?.initializer
      : ts.isReturnStatement(node) && node.expression;
    return (
      value &&
      divisor !== null &&
      !node.getText().endsWith(';') &&
      source.file.text.includes(';') &&
      found(
        node,
        `\`//\` starts a comment. Whole-number division is ${code(`Math.floor(${value.getText()} / ${divisor[1]})`)}.`,
      )
    );
  },
  (node, failing) => {
    if (
      !ts.isPropertyAccessExpression(node) ||
      ts.isCallExpression(node.parent) ||
      !/@ts-(nocheck|ignore|expect-error)/.test(failing.source.file.text) ||
      !/^(size|length)$/.test(node.name.text)
    )
      return undefined;
    const type = failing.typeOf(node.expression);
    const meant =
      type.endsWith('[]') || type === 'string' ? 'length' : /^(Map|Set)</.test(type) ? 'size' : node.name.text;
    return (
      meant !== node.name.text &&
      found(
        node,
        `${code(node)} is \`undefined\`. The number of items here is ${code(meant)}.`,
        replace(node.name, meant),
      )
    );
  },
  (node, failing) =>
    ts.isBinaryExpression(node) &&
    /^[=!]==$/.test(operatorOf(node)) &&
    node.right.getText() === 'null' &&
    isUndefinedWhenMissing(originOf(node.left, failing.source.nodes), failing) &&
    !/\bnull\b/.test(failing.kata.task) &&
    tells(failing, /\bundefined\b/) &&
    found(node, 'What is missing here is `undefined`, and that is not `=== null`. Compare with `undefined`.'),
];
