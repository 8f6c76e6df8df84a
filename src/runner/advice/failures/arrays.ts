import * as ts from 'typescript/ast';
import { descendants } from '../../compiler/syntax.js';
import { keysForItems } from '../errors/values.js';
import { code, replace, spanOf, suffix } from '../tip.js';
import {
  declarationOf,
  functionAround,
  isAsync,
  isFunction,
  isNameOrProperty,
  methodCall,
  operatorOf,
  originOf,
  unwrapped,
} from '../tree.js';
import { found, type Suspect, tells, writtenType } from './failing.js';

/** Loops over arrays, their methods and their positions. */
export const ARRAYS: Suspect[] = [
  (node, failing) => {
    if (!ts.isForInStatement(node)) return undefined;
    const type = writtenType(node.expression, failing);
    const isIndex = node.statement.getText().includes(`${node.expression.getText()}[`);
    if (/^(Map|Set|Iterable)</.test(type))
      return found(
        node.expression,
        `\`for...in\` lists an object's properties, and so finds nothing in ${code(node.expression)}. Write \`of\`.`,
      );
    return type.endsWith('[]') && !isIndex && { at: spanOf(node), ...keysForItems(node, true) };
  },
  (node, failing) => {
    if (!ts.isBinaryExpression(node) || operatorOf(node) !== 'in') return undefined;
    const type = writtenType(node.right, failing);
    const method = /^(Map|Set)</.test(type)
      ? 'has'
      : type.endsWith('[]') && !/^(i|j|index|position)$/.test(node.left.getText())
        ? 'includes'
        : undefined;
    return (
      method &&
      found(
        node,
        `\`in\` asks for a property or a position, not for what is inside. Write ${code(`${node.right.getText()}.${method}(${node.left.getText()})`)}.`,
      )
    );
  },
  (node, failing) => {
    const { call, method = '', receiver } = methodCall(node) ?? {};
    if (!call || !receiver || !/^(sort|toSorted)$/.test(method)) return undefined;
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
      return (
        ts.isArrowFunction(compare) &&
        /^[<>]/.test(operatorOf(compare.body)) &&
        found(
          compare,
          'A comparator returns a number, not a boolean: negative to put `a` first. For numbers, write `a - b`.',
        )
      );
    return (
      writtenType(receiver, failing) === 'number[]' &&
      found(
        call,
        `Without a comparator, ${code(method)} orders numbers as text, so 10 comes before 9.`,
        replace(call, `${call.expression.getText()}((a, b) => a - b)`),
      )
    );
  },
  (node, failing) => {
    const { method, call } = methodCall(node) ?? {};
    const [first] = call?.arguments ?? [];
    if (!call || !first) return undefined;
    const receiver = methodCall(node)?.receiver ?? node;
    const origin = originOf(receiver, failing.source.nodes);
    const isOnlyUse = origin === receiver || tells(failing, /empty item/);
    if (method === 'fill' && /\[\]$|^(\{\}|Map<|Set<)/.test(writtenType(first, failing)) && !ts.isIdentifier(first))
      return found(
        call,
        `\`fill\` puts the very same object in every slot. Make one for each: ${code(`Array.from({ length: n }, () => ${ts.isObjectLiteralExpression(first) ? '({ ... })' : first.getText()})`)}.`,
      );
    if (method === 'map' && first.getText() === 'parseInt')
      return found(
        first,
        '`map` also passes the position, which `parseInt` takes as the base. Write `(text) => parseInt(text, 10)`.',
        replace(first, '(text) => parseInt(text, 10)'),
      );
    if (
      /^(map|forEach)$/.test(method ?? '') &&
      /^(new )?Array(<.*>)?\([^,]+\)$/.test(isOnlyUse ? origin.getText() : '')
    )
      return found(
        call,
        `\`new Array(n)\` has only holes, and ${code(method ?? '')} skips them. Write \`Array.from({ length: n }, (_, i) => ...)\`.`,
      );
    if (isAsync(first) && /^(forEach|filter|some|every|find)$/.test(method ?? ''))
      return found(
        call.expression,
        `${code(method ?? '')} does not wait for an \`async\` callback. Use a \`for...of\` loop with \`await\`, or \`await Promise.all(items.map(...))\`.`,
      );
    if (!isFunction(first) || !first.body || !ts.isBlock(first.body)) return undefined;
    const returns = descendants(first.body)
      .filter(ts.isReturnStatement)
      .filter((each) => functionAround(each) === first);
    if (method === 'forEach' && returns.some(({ expression }) => expression))
      return found(
        call.expression,
        'A `return` inside `forEach` leaves only the callback, and its value is dropped. Use a `for...of` loop.',
      );
    const isUsed = !ts.isExpressionStatement(call.parent) && !isAsync(first);
    return (
      /^(map|filter|find|some|every|reduce|sort|toSorted)$/.test(method ?? '') &&
      isUsed &&
      returns.length === 0 &&
      found(
        first,
        'A function with braces needs `return`: this one gives `undefined`. Add it, or leave the braces out.',
      )
    );
  },
  (node, { source }) => {
    const { method, call } = (ts.isExpressionStatement(node) && methodCall(node.expression)) || {};
    const [position, count] = call?.arguments ?? [];
    if (method !== 'splice' || !call || !position || count) return undefined;
    return (
      /^(indexOf|findIndex)$/.test(methodCall(originOf(position, source.nodes))?.method ?? '') &&
      found(call, 'Without a count, `splice` removes every item from there to the end.', suffix(position, ', 1'))
    );
  },
  (node, failing) =>
    operatorOf(node) === '%' &&
    ts.isElementAccessExpression(node.parent) &&
    tells(failing, /undefined/) &&
    failing.failed.some(({ name }) => /negative/.test(name)) &&
    !/abs|>>>|%.*%/.test(node.getText()) &&
    found(
      node,
      '`%` keeps the sign of a negative number, and there is no item at a negative position. Write `((n % size) + size) % size`.',
    ),
  (node, failing) => {
    if (!ts.isElementAccessExpression(node)) return undefined;
    const key = unwrapped(node.argumentExpression);
    const items = node.expression.getText();
    if (/^-\d+$/.test(key.getText()) && !/^(\{|Record|Map)/.test(writtenType(node.expression, failing)))
      return found(
        node,
        `A negative position gives \`undefined\`. Count from the end with ${code(`${items}.at(${key.getText()})`)}, or ${code(`${items}[${items}.length ${key.getText().replace('-', '- ')}]`)}.`,
      );
    const declared = declarationOf(key, failing.source.nodes);
    const position =
      declared && ts.isVariableDeclaration(declared) && declared.initializer ? declared.initializer : key;
    const division = ts.isBinaryExpression(position) && /^[-+]$/.test(operatorOf(position)) ? position.left : position;
    const isGuarded = /Math\.(floor|trunc)|- 1\) \/ 2/.test(functionAround(node)?.getText() ?? '');
    return (
      operatorOf(division) === '/' &&
      !isGuarded &&
      tells(failing, /undefined|NaN/) &&
      found(
        division,
        '`/` keeps the fraction, and there is no item at position 1.5. Round down with `Math.floor`.',
        replace(division, `Math.floor(${division.getText()})`),
      )
    );
  },
  (node, failing) => {
    if (!ts.isVariableDeclaration(node) || !node.initializer || node.type) return undefined;
    const { name, initializer } = node;
    return (
      isNameOrProperty(initializer) &&
      /copy|snapshot|clone/i.test(name.getText()) &&
      /\[\]$|^(Set|Map)</.test(writtenType(initializer, failing)) &&
      found(
        initializer,
        `Assigning copies nothing: ${code(name)} changes whenever ${code(initializer)} does. Copy the items: ${code(`[...${initializer.getText()}]`)}.`,
      )
    );
  },
];
