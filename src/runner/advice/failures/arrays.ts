import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { referenceText, taskMayWant } from '../against-task.js';
import { keysForItems, POSITION_NAME } from '../errors/loops.js';
import { code, replace, spanOf, suffix } from '../tip.js';
import {
  declarationOf,
  functionAround,
  isCondition,
  isInGeneric,
  methodCall,
  operand,
  operatorOf,
  originOf,
  unwrapped,
} from '../tree.js';
import { found, type Suspect, tells } from './failing.js';

const KEEPS_POSITIVE = /Math\.abs|>>>|%.*%/;

/** Loops over arrays, and their positions. */
export const ARRAYS: Suspect[] = [
  (node, failing) => {
    if (!ts.isForInStatement(node)) return undefined;
    const isTested = functionAround(node)?.getText().includes(`Array.isArray(${node.expression.getText()})`);
    const isOnlyArray = isTested && !functionAround(node)?.getText().includes("'object'");
    const type = isOnlyArray ? '?[]' : failing.typeOf(node.expression);
    const kind = type.endsWith('[]') ? 'array' : /^(Map|Set|Iterable)</.exec(type)?.[1]?.toLowerCase();
    const name = node.initializer.getText().replace(/^\w+ /, '');
    const body = node.statement.getText();
    const isIndex =
      body.includes(`${node.expression.getText()}[`) ||
      (POSITION_NAME.test(name) && [`[${name}]`, `Number(${name})`].some((use) => body.includes(use)));
    return kind !== undefined && !(kind === 'array' && isIndex) && { at: spanOf(node), ...keysForItems(node, kind) };
  },
  (node, failing) => {
    if (!ts.isBinaryExpression(node) || operatorOf(node) !== 'in' || ts.isPrefixUnaryExpression(node.left))
      return undefined;
    const [item, items] = [node.left.getText(), operand(node.right)];
    const type = failing.typeOf(node.right);
    const lead = '`in` asks for a property or a position, not for what is inside.';
    if (/^(Map|Set)</.test(type)) return found(node, `${lead} The method for that is \`has\`.`);
    const isPosition = POSITION_NAME.test(item) || failing.source.file.text.includes(`${items}[${item}]`);
    if (!type.endsWith('[]') || isPosition) return undefined;
    // `includes` compiles only for a value of the items' own type.
    const each = item === 'item' ? 'each' : 'item';
    if (ts.isAsExpression(originOf(node.right, failing.source.nodes)))
      return found(
        node,
        `${lead} ${code(`${items}.find((${each}) => ${each} === ${item})`)} gives the item with its own type, or \`undefined\`.`,
      );
    const search =
      type === `${failing.typeOf(node.left)}[]` && !isInGeneric(node)
        ? `includes(${item})`
        : `some((${each}) => ${each} === ${item})`;
    return found(node, `${lead} Write ${code(`${items}.${search}`)}.`);
  },
  (node, { source, kata }) => {
    const { method, call } = (ts.isExpressionStatement(node) && methodCall(node.expression)) || {};
    const [position, count] = call?.arguments ?? [];
    if (method !== 'splice' || !call || !position || count) return undefined;
    return (
      (/^(indexOf|findIndex)$/.test(methodCall(originOf(position, source.nodes))?.method ?? '') ||
        (POSITION_NAME.test(position.getText()) && /\.splice\(.*, 1\)/.test(referenceText(kata)))) &&
      found(call, 'Without a count, `splice` removes every item from there to the end.', suffix(position, ', 1'))
    );
  },
  (node, failing) =>
    ts.isBinaryExpression(node) &&
    operatorOf(node) === '%' &&
    ts.isElementAccessExpression(node.parent) &&
    tells(failing, /undefined/) &&
    failing.failed.some(({ name }) => /negative/.test(name)) &&
    KEEPS_POSITIVE.test(referenceText(failing.kata)) &&
    !KEEPS_POSITIVE.test(functionAround(node)?.getText() ?? '') &&
    found(
      node,
      '`%` keeps the sign of a negative number, and there is no item at a negative position.',
      replace(node, `((${node.getText()}) + ${node.right.getText()}) % ${node.right.getText()}`),
    ),
  (node, failing) => {
    if (!ts.isElementAccessExpression(node)) return undefined;
    const key = unwrapped(node.argumentExpression);
    const items = node.expression.getText();
    if (/^-\d+$/.test(key.getText()) && !/^(\{|Record|Map)/.test(failing.typeOf(node.expression)))
      return found(
        node,
        `A negative position gives \`undefined\`. Count from the end with ${code(`${items}[${items}.length ${key.getText().replace('-', '- ')}]`)}.`,
      );
    const declared = declarationOf(key, failing.source.nodes);
    const position =
      declared && ts.isVariableDeclaration(declared) && declared.initializer ? declared.initializer : key;
    const terms =
      ts.isBinaryExpression(position) && /^[-+]$/.test(operatorOf(position))
        ? [position.left, position.right]
        : [position];
    const division = terms.find((term) => operatorOf(term) === '/');
    const isGuarded = /Math\.(floor|trunc)|- 1\) \/ 2/.test(functionAround(node)?.getText() ?? '');
    return (
      division &&
      !isGuarded &&
      (tells(failing, /undefined|NaN/) || /Math\.(floor|trunc)|>>/.test(referenceText(failing.kata))) &&
      found(
        division,
        '`/` keeps the fraction, and there is no item at position 1.5. Round down with `Math.floor`.',
        replace(division, `Math.floor(${division.getText()})`),
      )
    );
  },
  (node, failing) => {
    if (!ts.isElementAccessExpression(node) || !tells(failing, /NaN/)) return undefined;
    const made = originOf(node.expression, failing.source.nodes);
    const name = node.expression.getText();
    return (
      (ts.isPostfixUnaryExpression(node.parent) || node.parent.getText().startsWith(`${node.getText()} +=`)) &&
      /^new Array(<number>)?\([^,]+\)$/.test(made.getText()) &&
      !failing.source.file.text.split(name).some((rest) => /^(\.fill\(|\[[^\]]*\] = )/.test(rest)) &&
      found(made, 'A new array holds no zeros, and adding to an empty slot gives `NaN`.', suffix(made, '.fill(0)'))
    );
  },
  (node) => {
    const { method = '' } = methodCall(node) ?? {};
    return (
      /^(indexOf|findIndex)$/.test(method) &&
      isCondition(node) &&
      found(
        node,
        `${code(method)} gives a position. As a test, 0 counts as false, and the -1 for no match as true. Compare it with -1.`,
      )
    );
  },
  (node, failing) => {
    const place = ts.isDeleteExpression(node) ? node.expression : undefined;
    return (
      place &&
      ts.isElementAccessExpression(place) &&
      !taskMayWant(failing.kata, /\bdelete \S+\[|\] = undefined/) &&
      failing.typeOf(place.expression).endsWith('[]') &&
      found(
        node,
        '`delete` leaves a hole, and the array keeps its length. `pop()` removes the last item, and `splice(index, 1)` any other.',
      )
    );
  },
  (node, failing) => {
    const { method, receiver, call } = methodCall(node) ?? {};
    return (
      method === 'pop' &&
      call &&
      /queue|waiting|pending/i.test(receiver?.getText() ?? '') &&
      failing.source.file.text.includes(`${receiver?.getText()}.push(`) &&
      !taskMayWant(failing.kata, /\.pop\(/) &&
      found(call.expression, '`pop` takes the item that was pushed last. `shift` takes the first.')
    );
  },
  (node, { source }) => {
    const loop = ts.isExpressionStatement(node) && closest(node, ts.isForOfStatement);
    const [, name] = /^(\w+) = /.exec(loop ? node.getText() : '') ?? [];
    const isUnread =
      loop &&
      !source.file.text
        .slice(node.end, loop.end)
        .split(/\W+/)
        .includes(name ?? '');
    return (
      isUnread &&
      loop.initializer.getText() === `let ${name}` &&
      found(node, `This changes only the variable ${code(name ?? '')}, and not the array. Assign by position.`)
    );
  },
  (node, { source }) => {
    const { method, call } = methodCall(node) ?? {};
    const end = method === 'slice' ? call?.arguments[1] : undefined;
    return (
      end &&
      /^(indexOf|findIndex)$/.test(methodCall(originOf(end, source.nodes))?.method ?? '') &&
      !/-1|[<>]=? 0|includes\(|some\(/.test(functionAround(node)?.getText() ?? '') &&
      found(end, 'With no match this is -1, and `slice` takes that as all but the last. Deal with that case first.')
    );
  },
];
