import * as ts from 'typescript/ast';
import { closest, descendants } from '../../compiler/syntax.js';
import { boxedTest } from '../errors/narrowing.js';
import { keysForItems } from '../errors/values.js';
import { code, prefix, replace, spanOf } from '../tip.js';
import { declarationOf, functionAround, isAsync, isFunction, methodCall, operatorOf, unwrapped } from '../tree.js';
import { type Failing, found, type Suspect, tells, writtenType } from './failing.js';

const PURE =
  /^(trim|trimStart|trimEnd|toUpperCase|toLowerCase|replace|replaceAll|padStart|padEnd|substring|toFixed|slice|concat|filter|toSorted|toReversed|toSpliced|join)$/;

const isArray = (node: ts.Node, failing: Failing): boolean => writtenType(node, failing).endsWith('[]');

function givesPromise(node: ts.Node, { source }: Failing): boolean {
  if (!ts.isCallExpression(node)) return false;
  const declared = declarationOf(node.expression, source.nodes);
  if (!declared || ts.isClassDeclaration(declared) || ts.isBindingElement(declared)) return false;
  return isAsync(declared) || /(^|=> )Promise<[^=]*$/.test(declared.type?.getText() ?? '');
}

/** Mistakes that compile, and throw nothing of their own. */
export const SILENT: Suspect[] = [
  (node) => {
    const tip = boxedTest(node);
    return tip && { ...tip, at: spanOf(node) };
  },
  (node) => {
    const thrown = ts.isThrowStatement(node) ? node.expression : undefined;
    return (
      thrown &&
      ts.isIdentifier(thrown) &&
      /^[A-Z]\w*Error$|^Error$/.test(thrown.text) &&
      found(
        thrown,
        `This throws the class itself. Throw an instance: ${code(`new ${thrown.text}('why')`)}.`,
        replace(thrown, `new ${thrown.text}()`),
      )
    );
  },
  (node, failing) =>
    ts.isThrowStatement(node) &&
    writtenType(node.expression, failing) === 'string' &&
    tells(failing, /Error\b.*instance|instance.*Error|throw/) &&
    found(
      node.expression,
      'This throws a plain string. Throw an error object, of the class that the task names: `throw new Error(message)`.',
    ),
  (node) =>
    ts.isExpressionStatement(node) &&
    ts.isNewExpression(node.expression) &&
    /Error$/.test(node.expression.expression.getText()) &&
    found(node, 'This makes an error, and drops it. Put `throw` before it.', prefix(node, 'throw ')),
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
    const { method = '', receiver, call } = (ts.isExpressionStatement(node) && methodCall(node.expression)) || {};
    if (!receiver || !call || !PURE.test(method)) return undefined;
    const isBuiltIn =
      /^(string|number)$|\[\]$/.test(writtenType(receiver, failing)) || /^(trim|to[A-Z]|pad)/.test(method);
    return (
      isBuiltIn &&
      found(
        call,
        `${code(method)} changes nothing: it gives a new value, and this line drops it. Return it, or assign it.`,
      )
    );
  },
  (node, failing) => {
    const { method, call } = methodCall(node) ?? {};
    const [first] = call?.arguments ?? [];
    if (!call || !first) return undefined;
    if (method === 'fill' && /\[\]$|^(\{\}|Map<|Set<)/.test(writtenType(first, failing)))
      return found(
        call,
        `\`fill\` puts the very same object in every slot. Make one for each: ${code(`Array.from({ length }, () => (${first.getText()}))`)}.`,
      );
    if (method === 'map' && first.getText() === 'parseInt')
      return found(
        first,
        '`map` also passes the position, which `parseInt` takes as the base. Write `(text) => parseInt(text, 10)`.',
        replace(first, '(text) => parseInt(text, 10)'),
      );
    if (
      /^(map|forEach)$/.test(method ?? '') &&
      /^(new )?Array(<.*>)?\([^,]+\)$/.test(methodCall(node)?.receiver.getText() ?? '')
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
  (node, failing) => {
    if (!givesPromise(node, failing) || !isAsync(functionAround(node))) return undefined;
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
  (node, failing) => {
    if (!ts.isBinaryExpression(node) || !/^[=!]==?$/.test(operatorOf(node))) return undefined;
    const isFresh = [node.left, node.right].some(
      (side) => ts.isArrayLiteralExpression(side) || ts.isObjectLiteralExpression(side),
    );
    const areArrays = isArray(node.left, failing) && isArray(node.right, failing) && ts.isReturnStatement(node.parent);
    return (
      (isFresh || areArrays) &&
      found(
        node,
        `${code(operatorOf(node))} asks whether two arrays or objects are the very same one, not whether they hold the same. Compare their lengths and their items.`,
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
  (node) => {
    const { method, call, receiver } = methodCall(node) ?? {};
    if (
      !call ||
      !receiver ||
      !/^(toThrow|toThrowError|toBe)$/.test(method ?? '') ||
      !ts.isCallExpression(receiver) ||
      receiver.expression.getText() !== 'expect'
    )
      return undefined;
    const [actual] = receiver.arguments;
    const [expected] = call.arguments;
    if (method !== 'toBe')
      return (
        actual !== undefined &&
        ts.isCallExpression(actual) &&
        found(
          actual,
          'This call throws before `expect` can watch. Pass a function: `expect(() => ...)`.',
          prefix(actual, '() => '),
        )
      );
    const isFresh =
      expected !== undefined && (ts.isArrayLiteralExpression(expected) || ts.isObjectLiteralExpression(expected));
    return (
      isFresh &&
      found(
        call.expression,
        '`toBe` asks for the very same object. Compare contents with `toEqual`.',
        replace(call.expression, `${receiver.getText()}.toEqual`),
      )
    );
  },
];
