import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { boxedTest } from '../errors/comparisons.js';
import { code, prefix, replace, spanOf, suffix } from '../tip.js';
import { declarationOf, isCollectionLiteral, methodCall, operatorOf, originOf } from '../tree.js';
import { type Failing, found, type Suspect, tells, writtenType } from './failing.js';

const PURE =
  /^(trim|trimStart|trimEnd|toUpperCase|toLowerCase|replace|replaceAll|padStart|padEnd|substring|toFixed|slice|concat|filter|toSorted|toReversed|toSpliced|join)$/;

const IN_PLACE: Record<string, string> = { toSorted: 'sort', toReversed: 'reverse', toSpliced: 'splice' };

const isArray = (node: ts.Node, failing: Failing): boolean => writtenType(node, failing).endsWith('[]');

/** Operators, strings and results that do not do what they do elsewhere. */
export const VALUES: Suspect[] = [
  (node) => {
    const tip = boxedTest(node);
    return tip && { ...tip, at: spanOf(node) };
  },
  (node, failing) => {
    const { method = '', receiver, call } = (ts.isExpressionStatement(node) && methodCall(node.expression)) || {};
    if (!receiver || !call || !PURE.test(method)) return undefined;
    const isBuiltIn =
      /^(string|number)$|\[\]$/.test(writtenType(receiver, failing)) || /^(trim|to[A-Z]|pad)/.test(method);
    return (
      isBuiltIn &&
      found(
        call,
        `${code(method)} changes nothing: it gives a new value, and this line drops it. Return it, or assign it${IN_PLACE[method] ? `; or change the array itself, with ${code(IN_PLACE[method])}` : ''}.`,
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
    return (
      failing.failed.some(isWhole) &&
      failing.source.nodes.filter((each) => operatorOf(each) === '/').length === 1 &&
      found(node, '`/` keeps the fraction: there is no integer division. Drop it with `Math.floor` or `Math.trunc`.')
    );
  },
  (node, { kata }) =>
    operatorOf(node) === '^' &&
    !kata.files.reference?.includes(' ^ ') &&
    found(node, '`^` is exclusive or, on the bits of two numbers. For a power, write `**`.'),
  (node, failing) => {
    const { method, receiver, call } = methodCall(node) ?? {};
    const callback = call?.arguments[0];
    return (
      method === 'forEach' &&
      receiver &&
      callback &&
      writtenType(receiver, failing).startsWith('Map<') &&
      /^\((k|key)\b[^,)]*, /.test(callback.getText()) &&
      found(callback, "A Map's `forEach` gives the value first, and then the key. Swap the two parameters.")
    );
  },
  (node, failing) => {
    if (!ts.isBinaryExpression(node) || !/^[=!]==?$/.test(operatorOf(node))) return undefined;
    const isFresh = [node.left, node.right].some(isCollectionLiteral);
    const areArrays = isArray(node.left, failing) && isArray(node.right, failing) && ts.isReturnStatement(node.parent);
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
    operatorOf(node) === 'in' &&
    !ts.isStringLiteral(node.left) &&
    tells(failing, /\[Function: (Object|toString|valueOf)\]/) &&
    found(
      node,
      '`in` also finds what every object inherits, such as `constructor`. Ask for its own keys only.',
      replace(node, `Object.hasOwn(${node.right.getText()}, ${node.left.getText()})`),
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
      /^(add|push|delete|remove|set)/.test(methodCall(node.right)?.method ?? '') &&
      found(
        node,
        `Once ${code(node.left)} is true, the right side is not run. Make the call first, and then use its result.`,
      )
    );
  },
  (node, failing) =>
    ts.isElementAccessExpression(node) &&
    /^(\?\?|\|\|)$/.test(operatorOf(node.parent)) &&
    tells(failing, /\[Function: (Object|toString|valueOf)\]/) &&
    found(
      node,
      `Every object inherits names such as \`constructor\`. Test ${code(`Object.hasOwn(${node.expression.getText()}, ${node.argumentExpression.getText()})`)} first.`,
    ),
  (node) =>
    ts.isExpressionStatement(node) &&
    (ts.isIdentifier(node.expression) || ts.isPropertyAccessExpression(node.expression)) &&
    found(node.expression, `This only names ${code(node.expression)}, and does nothing. To call it, add \`()\`.`),
  (node, { source }) => {
    const target = ts.isBinaryExpression(node) && operatorOf(node) === '=' && node.left;
    const inner = target && ts.isPropertyAccessExpression(target) && target.expression;
    if (!inner || !ts.isPropertyAccessExpression(inner)) return undefined;
    const copy = originOf(inner.expression, source.nodes);
    return (
      ts.isObjectLiteralExpression(copy) &&
      copy.properties.length > 0 &&
      copy.properties.every(ts.isSpreadAssignment) &&
      !source.file.text.includes(`${inner.getText()} =`) &&
      found(
        target,
        `A spread copies one level only, so ${code(inner)} is still the original's. Copy that too: ${code(`${inner.name.text}: { ...${inner.getText()} }`)}.`,
      )
    );
  },
  (node) =>
    ts.isIfStatement(node) &&
    operatorOf(node.expression) === '=' &&
    found(node.expression, 'A single `=` assigns. To compare, write `===`.'),
  (node, failing) =>
    ts.isIfStatement(node) &&
    ts.isPrefixUnaryExpression(node.expression) &&
    ts.isIdentifier(node.expression.operand) &&
    isArray(node.expression.operand, failing) &&
    !/\?|undefined|null/.test(declarationOf(node.expression.operand, failing.source.nodes)?.getText() ?? '?') &&
    found(
      node.expression,
      `An empty array counts as true, so this never holds. Test ${code(`${node.expression.operand.text}.length === 0`)}.`,
    ),
  (node) =>
    ts.isStringLiteral(node) &&
    /\$\{[\w.]+\}/.test(node.text) &&
    found(
      node,
      `\`$\{...}\` is filled in only between backticks, not between quotes.`,
      node.text.includes('`') ? undefined : replace(node, `\`${node.getText().slice(1, -1)}\``),
    ),
  (node) =>
    ts.isNoSubstitutionTemplateLiteral(node) &&
    /(?<![$\\]|\\[pu])\{[a-z][\w.]*\}/i.test(node.getText()) &&
    found(node, `A value in a template string needs a dollar sign: \`$\{value}\`.`),
  (node, { source }) => {
    const divisor =
      ts.isVariableStatement(node) || ts.isReturnStatement(node)
        ? /^ ?\/\/ ?(\d+);?[ \t]*$/m.exec(source.file.text.slice(node.end).split('\n', 1)[0] ?? '')
        : null;
    return (
      divisor !== null &&
      !node.getText().endsWith(';') &&
      source.file.text.includes(';') &&
      found(node, `\`//\` starts a comment. Whole-number division is \`Math.floor(a / ${divisor[1]})\`.`)
    );
  },
  (node, failing) => {
    if (
      !ts.isPropertyAccessExpression(node) ||
      ts.isCallExpression(node.parent) ||
      !/^(size|length)$/.test(node.name.text)
    )
      return undefined;
    const type = writtenType(node.expression, failing);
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
  (node) =>
    ts.isStringLiteral(node) &&
    /^(new )?RegExp\(/.test(node.parent.getText()) &&
    /(?<!\\)\\[dwsb.]/i.test(node.getText()) &&
    found(node, 'In a string, one backslash is lost. Double each, or write the pattern between slashes: `/\\d+/`.'),
  (node, { source }) => {
    if (!ts.isBinaryExpression(node) || operatorOf(node) !== '=') return undefined;
    const { left, right } = node;
    if (!ts.isPropertyAccessExpression(left) || !ts.isPropertyAccessExpression(right)) return undefined;
    const declared = declarationOf(right.expression, source.nodes);
    return (
      left.name.text === right.name.text &&
      declared?.getText() === `${right.expression.getText()} = ${left.expression.getText()}` &&
      declared.parent.getText().startsWith('const ') &&
      found(
        declared,
        `Assigning an object copies nothing: ${code(right)} changes with ${code(left)}. Save the value itself, or a copy: ${code(`{ ...${left.expression.getText()} }`)}.`,
      )
    );
  },
  (node, failing) =>
    ts.isBinaryExpression(node) &&
    /^[=!]==$/.test(operatorOf(node)) &&
    node.right.getText() === 'null' &&
    /(^|\.)(get|find|pop|shift|at)\(/.test(originOf(node.left, failing.source.nodes).getText()) &&
    !/\bnull\b/.test(failing.kata.task) &&
    tells(failing, /\bundefined\b/) &&
    found(node, 'What is missing here is `undefined`, and that is not `=== null`. Compare with `undefined`.'),
];
