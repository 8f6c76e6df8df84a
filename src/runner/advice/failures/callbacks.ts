import * as ts from 'typescript/ast';
import { closest, descendants } from '../../compiler/syntax.js';
import { ASYNC_CALLBACK } from '../errors/async.js';
import { POSITION_NAME } from '../errors/loops.js';
import { code, prefix, replace } from '../tip.js';
import { functionAround, isAsync, isFunction, methodCall, operatorOf, originOf } from '../tree.js';
import { found, type Suspect, tells } from './failing.js';

/** Functions that are handed to an array, a Map or an event. */
export const CALLBACKS: Suspect[] = [
  (node, failing) => {
    const { method, call } = methodCall(node) ?? {};
    const [first] = call?.arguments ?? [];
    if (!call || !first) return undefined;
    const receiver = methodCall(node)?.receiver ?? node;
    const before = closest(node, ts.isBlock)
      ?.statements.findLast(({ end }) => end <= node.pos)
      ?.getText();
    const [, justMade] = before?.split(`${receiver.getText()} = `) ?? [];
    const origin = originOf(receiver, failing.source.nodes);
    const isOnlyUse = origin === receiver || justMade !== undefined || tells(failing, /empty item/);
    const [, length] =
      /^(?:new )?Array(?:<.*>)?\(([^,]+)\)$/.exec(justMade?.replace(/;$/, '') ?? origin.getText()) ?? [];
    const made = (item: string): string =>
      code(`Array.from({ length${length === 'length' ? '' : `: ${length ?? '...'}`} }, ${item})`);
    if (method === 'fill' && /\[\]$|^(\{|Map<|Set<|Promise<)/.test(failing.typeOf(first)) && !ts.isIdentifier(first))
      return found(
        call,
        `\`fill\` puts the very same object in every slot. Make one for each: ${made(`() => ${ts.isObjectLiteralExpression(first) ? `(${first.getText()})` : first.getText()}`)}.`,
      );
    if (method === 'map' && first.getText() === 'parseInt')
      return found(
        first,
        '`map` also passes the position, which `parseInt` takes as the base. Write `(text) => parseInt(text, 10)`.',
        replace(first, '(text) => parseInt(text, 10)'),
      );
    if (/^(map|forEach)$/.test(method ?? '') && isOnlyUse && length)
      return found(
        call,
        `${code(receiver)} has only holes, and ${code(method ?? '')} skips them. ${made('(_, i) => ...')} makes every item.`,
      );
    if (isAsync(first) && /^(forEach|filter|some|every|find)$/.test(method ?? ''))
      return found(call.expression, `${code(method ?? '')} ${ASYNC_CALLBACK}`);
    if (!isFunction(first) || !first.body || !ts.isBlock(first.body)) return undefined;
    const returns = descendants(first.body)
      .filter(ts.isReturnStatement)
      .filter((each) => functionAround(each) === first);
    if (method === 'forEach' && returns.some(({ expression }) => expression && !ts.isCallExpression(expression)))
      return found(
        call.expression,
        'A `return` inside `forEach` leaves only the callback, and its value is dropped. Use a `for...of` loop.',
      );
    const [only, more] = first.body.statements;
    const edits = only && !more && ts.isExpressionStatement(only) ? prefix(only, 'return ') : undefined;
    const isUsed = !ts.isExpressionStatement(call.parent) && !isAsync(first);
    return (
      /^(map|filter|find|some|every|reduce|sort|toSorted)$/.test(method ?? '') &&
      isUsed &&
      returns.length === 0 &&
      found((edits && only) ?? first, 'A function with braces needs `return`: this one gives `undefined`.', edits)
    );
  },
  (node, failing) => {
    const { method, receiver, call } = methodCall(node) ?? {};
    const [callback] = call?.arguments ?? [];
    if (method !== 'forEach' || !receiver || !callback || !isFunction(callback)) return undefined;
    const [first, second] = callback.parameters.map(({ name }) => name);
    if (!first || !second || !failing.typeOf(receiver).startsWith('Map<')) return undefined;
    const isCount =
      /^(count|total|sum|score|amount|quantity|n)$/.test(second.getText()) ||
      descendants(callback).some(
        (each) =>
          each.getText() === second.getText() &&
          /^([-*/<>]|[<>]=)$/.test(operatorOf(each.parent)) &&
          !/\b(string|Date)\b/.test(failing.typeOf(second)),
      );
    const isSwapped =
      /^(k|key)$|Key$/.test(first.getText()) ||
      /^(v|val|value)$|Value$/.test(second.getText()) ||
      (isCount && failing.typeOf(second) !== 'number' && /^(number|unknown|any)$/.test(failing.typeOf(first)));
    return (
      isSwapped &&
      found(callback, "A Map's `forEach` gives the value first, and then the key. Swap the two parameters.")
    );
  },
  (node) => {
    const { method = '' } = methodCall(node.parent) ?? {};
    if (!isFunction(node) || !/^(forEach|map|filter|some|every|find|flatMap|from)$/.test(method)) return undefined;
    const [first = '', second] = node.parameters.map(({ name }) => name.getText());
    return (
      second !== undefined &&
      /^(i|idx|index)$/.test(first) &&
      !POSITION_NAME.test(second) &&
      found(
        node,
        `The callback is given the item first, and its position second. Here ${code(first)} is the item, and ${code(second)} the position.`,
      )
    );
  },
  (node, { source }) => {
    const { method = '', call } = methodCall(node) ?? {};
    const sought = call?.arguments.find((each) => isFunction(each) || methodCall(each)?.method === 'bind');
    if (!sought) return undefined;
    // A method of the learner's own may well take a test.
    if (
      source.nodes.some(
        (each) => ts.isMethodDeclaration(each) && each.name.getText() === method && /=> boolean/.test(each.getText()),
      )
    )
      return undefined;
    const isTest = ts.isArrowFunction(sought) && /^([<>]|[=!]=)/.test(operatorOf(sought.body));
    return (
      !isTest &&
      /^(delete|has|indexOf|includes|off|remove\w*Listener)$/.test(method) &&
      found(
        sought,
        `This makes a new function, which was never added, so ${code(method)} never finds it. Make the function once, keep it, and use that one in both places.`,
      )
    );
  },
  (node, { source }) => {
    const { method = '', receiver, call } = methodCall(node) ?? {};
    const added = call?.arguments.find((each) => isFunction(each) || methodCall(each)?.method === 'bind');
    const undo = method === 'add' ? 'delete' : method === 'addEventListener' && 'removeEventListener';
    const isUndone =
      undo &&
      [`${receiver?.getText()}.${undo}(`, `${receiver?.getText()}?.${undo}(`].some((text) =>
        source.file.text.includes(text),
      );
    return (
      added &&
      isUndone &&
      !source.nodes.some((each) => methodCall(each)?.method === undo && /=>|\.bind\(/.test(each.getText())) &&
      found(
        added,
        `This makes a new function, which nothing keeps, so ${code(undo)} is never given the same one. Make the function once, keep it, and use that one in both places.`,
      )
    );
  },
  (node, failing) => {
    const { method = '', receiver } = (isFunction(node) && methodCall(node.parent)) || {};
    const names = isFunction(node) ? node.parameters.map(({ name }) => name.getText()).join() : '';
    return (
      receiver &&
      /^(every|some|map|filter|forEach|find)$/.test(method) &&
      /^(k|key),(v|val|value)$/.test(names) &&
      failing.typeOf(receiver).endsWith('[]') &&
      found(
        node,
        `An array's callback gets an item and its position. To take a pair apart, write ${code(`([${names.replace(',', ', ')}]) => ...`)}.`,
      )
    );
  },
];
