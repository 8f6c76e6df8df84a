import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { code, prefix, replace, spanOf, suffix } from '../tip.js';
import { contains, functionAround, isFunction, methodCall, originOf } from '../tree.js';
import { callAt, type Entry, MISFIT, misfits, type Site, unnarrowed, valueAt } from './site.js';

function missingReturn({ node, nodes, error }: Site): string {
  const owner = closest(node, isFunction);
  const within = nodes.filter((each) => owner && contains(owner, each));
  const inCallback = within
    .filter(ts.isReturnStatement)
    .some((each) => methodCall(functionAround(each)?.parent)?.method === 'forEach');
  if (inCallback)
    return 'A `return` inside `forEach` leaves only the callback. Use a `for...of` loop, and return a value after it too.';
  if (error.code === 2355)
    return 'The function never returns a value. Put `return` before its result: the last expression is not returned by itself.';
  const last = owner?.body && ts.isBlock(owner.body) ? owner.body.statements.at(-1) : undefined;
  if (last && ts.isSwitchStatement(last))
    return 'Some value gets past the `switch` without a `return`. Add the case that is missing, or a `default`, and check that each case returns.';
  if (last && ts.isTryStatement(last)) return 'Both the `try` and the `catch` must end in a `return` or a `throw`.';
  return 'Some path reaches the end of the function without a `return`. Add a last `return` (or `throw`) for when no branch above applies.';
}

export const FUNCTIONS: Entry[] = [
  [[2355, 2366, 7030, 2378], missingReturn],
  [[2534], () => 'A function that returns `never` must throw on every path. End it with `throw`.'],
  [
    [7006, 7019, 7031, 7008, 7051],
    ({ node, error }) => {
      const name = error.code === 7019 ? node.getText() : (/'(.*?)'/.exec(error.message)?.[1] ?? '');
      if (error.code === 7051)
        return 'In a function type, each parameter needs a name before its type: `(value: T) => R`.';
      if (name === 'self') return 'A method takes no `self`. Remove it, and write `this` in the body.';
      if (error.code === 7031)
        return 'The type of a destructured parameter follows the whole pattern: `({ a, b }: { a: number; b: string })`. Inside the pattern, a colon renames.';
      const isInType = ts.isFunctionTypeNode(closest(node, ts.isParameterDeclaration)?.parent ?? node);
      return isInType
        ? 'In a function type, each parameter needs a name and a type: `(value: T) => R`.'
        : `Write the type of ${code(name)} after a colon: ${code(`${name}: Type${error.code === 7019 ? '[]' : ''}`)}.`;
    },
  ],
  [
    [7023, 7024, 7022, 7010],
    ({ node }) =>
      `The compiler cannot infer the type of ${code(node)}. Write it out: for a function, the return type after the parameters.`,
  ],
  [
    [2554, 2555, 2575],
    (site) => {
      const { error } = site;
      const call = callAt(site);
      const named = call?.arguments?.find(
        (each) => ts.isBinaryExpression(each) && each.operatorToken.getText() === '=',
      );
      if (named) return 'There are no named arguments. Pass the values in order, or pass one object.';
      const [, most = '0', got = '0'] = /(\d+) arguments?, but got (\d+)/.exec(error.message) ?? [];
      return Number(got) > Number(most)
        ? 'This call passes more arguments than the function takes. Remove the extra ones, or add parameters for them.'
        : 'This call leaves out an argument. Pass it, or make that parameter optional, with `?` or a default value.';
    },
  ],
  [
    [2556],
    () =>
      'An array of unknown length can be spread only into a rest parameter. Give it a tuple type, or pass the items one by one.',
  ],
  [
    [2370],
    (site) => {
      const parameter = closest(site.node, ts.isParameterDeclaration);
      const type = parameter?.type;
      return (
        type && {
          message: `A rest parameter collects its arguments in an array, so its type ends in \`[]\`.`,
          edits: ts.isUnionTypeNode(type) ? replace(type, `(${type.getText()})[]`) : suffix(type, '[]'),
          explains: unnarrowed(site, parameter.name),
        }
      );
    },
  ],
  [[1014], () => 'A rest parameter must come last. Move it there, or take an array instead.'],
  [[1015], () => 'A default value already makes a parameter optional. Remove the `?`.'],
  [[1016], () => 'Optional parameters come last. Reorder them, or write this one as `name: Type | undefined`.'],
  [[1105, 1107], () => '`break` and `continue` cannot leave a callback. Use a `for...of` loop.'],
  [
    [1196],
    ({ node }) => {
      const { name, type } = closest(node, ts.isVariableDeclaration) ?? {};
      return `A \`catch\` catches everything, so it cannot name a class. Remove the type. Where you need to know what was thrown, test inside: ${code(`if (${name?.getText()} instanceof ${type?.getText()})`)}.`;
    },
  ],
  [[2483, 2404], () => 'The variable of this loop takes no type: it is inferred. Remove the colon and the type.'],
  [[2695], () => 'A comma does not make a tuple. Write an array, `[a, b]`; a swap is `[a, b] = [b, a]`.'],
  [
    [...MISFIT, 2339, 1345],
    (site) => {
      const { error, nodes } = site;
      const value =
        error.code === 2339 && ts.isPropertyAccessExpression(site.node.parent)
          ? site.node.parent.expression
          : valueAt(site);
      const origin = originOf(value, nodes);
      const { method, call } = methodCall(origin) ?? {};
      const { from = '', to = '' } = misfits(site)[0] ?? {};
      if (method === 'forEach')
        return '`forEach` returns nothing. Use `map` for an array of results, or `filter`, `find` or `reduce`.';
      if ((method === 'push' || method === 'unshift') && from === 'number')
        return `${code(method)} changes the array and returns its new length. For a new array with the item added, write ${method === 'push' ? '`[...items, item]`' : '`[item, ...items]`'}.`;
      const callback = [origin, ...(call?.arguments ?? [])].find(ts.isArrowFunction);
      if (callback && ts.isBlock(callback.body) && /'void(\[\])?'/.test(error.message)) {
        const [only, ...rest] = callback.body.statements;
        if (only && ts.isLabeledStatement(only))
          return 'After `=>`, a brace starts a body. To return an object, put it in parentheses: `=> ({ ... })`.';
        const isCertain = only && rest.length === 0 && ts.isExpressionStatement(only);
        return {
          message: 'An arrow function with braces needs `return`. Add it, or leave the braces out.',
          ...(isCertain && { at: spanOf(only), edits: prefix(only, 'return ') }),
        };
      }
      const sorted = methodCall(site.node.parent)?.method ?? methodCall(functionAround(site.node)?.parent)?.method;
      if (/^(sort|toSorted)$/.test(sorted ?? '') && /'boolean'/.test(error.message))
        return 'A comparator returns a number, not a boolean: negative to put `a` first. For numbers write `a - b`, and for strings `a.localeCompare(b)`.';
      if (to === 'void' && ts.isReturnStatement(site.node))
        return `The function is declared to return nothing (\`void\`). Change its return type to ${code(from)}, or return no value.`;
      if (/=>/.test(to) && !/=>/.test(from) && ts.isCallExpression(value))
        return `A function is wanted here, and this passes the result of calling one. Wrap it: ${code(`() => ${value.getText()}`)}.`;
      return (
        from === 'void' &&
        `${code(value)} gives no value. Make the function return one, or call it on a line of its own.`
      );
    },
  ],
];
