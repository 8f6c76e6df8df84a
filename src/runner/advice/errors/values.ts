import * as ts from 'typescript/ast';
import { closest, descendants } from '../../compiler/syntax.js';
import { code, inside, prefix, type Tip } from '../tip.js';
import { accessOf, isFunction, keyLoopOf, operand, operatorOf, originOf } from '../tree.js';
import { BAD_OPERAND, type Entry, familyOf, MISFIT, misfits, NO_MEMBER, type Site, typeText, valueAt } from './site.js';

/** The tip for a `for...in` loop that was meant to give items. */
export function keysForItems(loop: ts.ForInStatement, isCertain: boolean): Tip {
  const start = loop.initializer.end + loop.getSourceFile().text.slice(loop.initializer.end).search(/\S/);
  const at = { start, end: start + 'in'.length };
  return {
    message: `\`for...in\` gives the keys, as strings: '0', '1' and so on. For the items, write \`of\`.${isCertain ? '' : ' For positions, count with `let i = 0`.'}`,
    at,
    edits: isCertain ? [{ ...at, text: 'of' }] : undefined,
  };
}

async function loopOverKeys(site: Site): Promise<Tip | undefined> {
  const value = accessOf(site.node)?.expression ?? valueAt(site);
  const near =
    site.error.code === 2407 || site.error.code === 2491 ? closest(site.node, ts.isForInStatement) : undefined;
  const loop =
    near ??
    descendants(value)
      .map((each) => keyLoopOf(each, site.nodes))
      .find(Boolean);
  if (!loop) return undefined;
  const family = await familyOf(site, loop.expression);
  const isOwnIterable =
    loop.expression.getText() === 'this' &&
    closest(loop, ts.isClassDeclaration)?.getText().includes('[Symbol.iterator]');
  if (isOwnIterable) return { ...keysForItems(loop, true), explains: inside(loop) };
  if (!family)
    return (
      near && {
        message: `To loop over keys with their values, write \`for (const [key, value] of Object.entries(${loop.expression.getText()}))\`.`,
      }
    );
  if (family === 'number')
    return {
      message: `A number cannot be looped over. Count with \`for (let i = 0; i < ${loop.expression.getText()}; i++)\`.`,
    };
  const isIndex = descendants(loop.statement).some(
    (each) => ts.isElementAccessExpression(each) && each.expression.getText() === loop.expression.getText(),
  );
  if (
    isIndex &&
    !descendants(value).some((each) => keyLoopOf(each, site.nodes) && !ts.isElementAccessExpression(each.parent))
  )
    return undefined;
  return { ...keysForItems(loop, !isIndex), explains: inside(loop) };
}

const isPartOfCopy = ({ parent }: ts.Node): boolean =>
  ts.isPropertyAssignment(parent) && parent.parent.forEachChild(ts.isSpreadAssignment) === true;

/** Asked before the other families: the error shows far from its cause. */
export const LOOPS: Entry[] = [[[...MISFIT, ...NO_MEMBER, ...BAD_OPERAND, 2367, 2407, 2491, 7053], loopOverKeys]];

/** Asked last: what is left of values that do not fit. */
export const VALUES: Entry[] = [
  [
    BAD_OPERAND,
    async (site) => {
      const operation = site.error.code === 2365 ? site.node : site.node.parent;
      if (!ts.isBinaryExpression(operation)) return undefined;
      const operator = operatorOf(operation);
      const families = await Promise.all([operation.left, operation.right].map((side) => familyOf(site, side)));
      const [left, right] = families;
      const faulty = site.error.code === 2363 ? operation.right : operation.left;
      if (left === 'boolean' && /^[<>]/.test(operatorOf(operation.left)))
        return 'Comparisons do not chain. Write `a < b && b < c`.';
      if (operator === '*' && left === 'string' && right === 'number')
        return 'To repeat a string, write `text.repeat(n)`. To multiply its value, convert it first, with `Number(text)`.';
      if (operator === '*' && left === 'array') return 'To repeat a value, write `new Array<Type>(n).fill(value)`.';
      if (operator.startsWith('+') && left === 'array')
        return '`+` does not join arrays. Write `[...a, ...b]`, or add to one with `push`.';
      if (operator === '-' && left === 'string' && right === 'string')
        return 'Strings cannot be subtracted. To order them, use `a.localeCompare(b)`; for their values, `Number(text)`.';
      if (operator === '%' && left === 'string' && ts.isStringLiteral(operation.left))
        return `Put values in a template string: backticks, with \`$\{value}\` for each.`;
      if (families.includes('string')) return 'One side is a string. Convert it first, with `Number(text)`.';
      const type = await typeText(site, faulty);
      if (type === 'Date') return 'Calculate with dates through `getTime()`, which gives milliseconds.';
      return site.error.code === 2365
        ? `${code(operator)} does not work on ${code(site.quoted[1] ?? '')} and ${code(site.quoted[2] ?? '')}. Narrow each side to a number first, or use a property of it that is one.`
        : `${code(faulty)} is a ${code(type)}, and arithmetic needs a number. Narrow or convert it first, or use a property of it that is one.`;
    },
  ],
  [
    [2839],
    () =>
      '`===` asks whether two objects are the very same one, so this is never true. Test what is in it instead, such as `items.length === 0`.',
  ],
  [[2845], () => '`NaN` equals nothing, not even itself. Test with `Number.isNaN(value)`.'],
  [
    [2312],
    ({ node }) =>
      `An interface cannot extend a union. Use a type alias and \`&\`: ${code(`type Name = ${node.getText()} & { ... }`)}.`,
  ],
  [[1312], () => 'In an object, a property is written `name: value`, not with `=`.'],
  [
    [2447],
    ({ node }) =>
      ts.isBinaryExpression(node.parent) && /^[|&]=$/.test(node.getText())
        ? `${code(node)} is only for numbers, and ${code(node.getText().replace(/./, '$&$&'))} would skip its right side once the result is known. Write ${code(`${node.parent.left.getText()} = ${operand(node.parent.right)} ${node.getText().charAt(0).repeat(2)} ${node.parent.left.getText()}`)}.`
        : 'Between booleans, write `&&` and `||`, and `!==` for exclusive or.',
  ],
  [[2364], ({ node }) => !ts.isPrivateIdentifier(node) && 'This cannot be assigned to. To compare, write `===`.'],
  [[1188], () => 'Take each pair apart in square brackets: `for (const [key, value] of pairs)`.'],
  [
    [2493],
    () =>
      'The tuple has no item at this position. Positions start at 0; for any length, use an array type such as `number[]`.',
  ],
  [
    [2698],
    () =>
      'Only an object can be spread into `{ ... }`. Narrow the value first, or constrain its type: `T extends object`.',
  ],
  [
    [2790],
    () => 'Only an optional property can be deleted. Make a copy without it: `const { name, ...rest } = object`.',
  ],
  [
    [2783],
    () =>
      'In an object, what comes later wins. Put the spread first, and the properties that replace its own after it.',
  ],
  [[2352], () => 'A cast converts nothing. Convert with `Number(x)` or `String(x)`, or test the value with `typeof`.'],
  [
    [2353],
    ({ quoted: [name = '', type = ''] }) =>
      `${code(type)} has no property ${code(name)}. Check its spelling, leave it out, or add it to the type.`,
  ],
  [
    MISFIT,
    (site) => {
      const value = valueAt(site);
      const pairs = misfits(site);
      const { from = '', to = '' } = pairs[0] ?? {};
      const deepest = pairs.at(-1);
      const origin = originOf(value, site.nodes);
      const next =
        ts.isCallExpression(value.parent) && value.parent.arguments[0] === value && value.parent.arguments[1];
      if (next && isFunction(next) && to.startsWith('(') && !from.includes('=>'))
        return 'The arguments are the wrong way round: here the function comes first.';
      if (from === 'string' && to === 'number')
        return /\.toFixed\(/.test(origin.getText())
          ? '`toFixed` gives a string. Wrap it in `Number(...)`, or round with `Math.round`.'
          : 'This is a string, and does not fit where a number is wanted. Convert it with `Number(...)`, or correct the declared type.';
      if (from === 'number' && to === 'string')
        return 'This is a number, and does not fit where a string is wanted. Convert it with `String(...)` or a template string, or correct the declared type.';
      if (from === 'boolean' && to === 'number' && /^[<>]/.test(operatorOf(value)))
        return 'A comparison gives a boolean. For an order, subtract: `a - b` is negative when `a` comes first.';
      if (to === 'boolean')
        return `A ${code(from)} is not a \`boolean\`. Compare it to get one, as with \`!== undefined\` or \`> 0\`.`;
      if (from.startsWith('[') && to.startsWith(`[...${from.slice(1).split(/[,\]]/)[0]}`))
        return 'This passes an array as one argument. Spread it with `...`, so that each item is an argument.';
      if (/^\[\w+\]$/.test(to))
        return `${code(to)} is a tuple of exactly one item. An array of any length is ${code(`${to.slice(1, -1)}[]`)}.`;
      if (/^(readonly )?\[/.test(to) && from.endsWith('[]'))
        return `An array may have any length, so it is not the tuple ${code(to)}. Write the tuple type where the value is made, or build it in place: \`[a, b]\`.`;
      if (/^(Map|Set|Array)?Iterator(Object)?<|^(Readonly)?Set<|^Iterable|^Generator</.test(from) && to.endsWith('[]'))
        return `This is not an array. Spread it into one, ${code(`[...${value.getText().length > 40 ? 'items' : value.getText()}]`)}${from.startsWith('IteratorObject') ? ', or end with `.toArray()`' : ''}.`;
      if (/^(\w*Iterator|\w*Set|Iterable)</.test(from) && from.endsWith(`<${to}>`) && ts.isCallExpression(value.parent))
        return `This passes a whole collection where one item is wanted. For a function that takes many, spread it: ${code(`...${value.getText()}`)}.`;
      if (from.replace(/^readonly /, '') === `${to}[]` && ts.isArrayLiteralExpression(value.parent))
        return {
          message: 'This puts a whole array in as one item. To add its items, spread it with `...`.',
          edits: prefix(value, '...'),
        };
      if (from.replace(/^readonly /, '') === `${to}[]`)
        return ts.isCallExpression(site.node.parent)
          ? `This passes the whole array where one item is wanted. Pick one, or, for a function that takes many, spread it: ${code(`...${value.getText()}`)}.`
          : 'This is an array, and one item is wanted. Take one out (`[0]`, or `find` in place of `filter`), or correct the declared type.';
      if (to.replace(/^readonly /, '') === `${from}[]`)
        return 'This is one item, and an array is wanted. Put it in brackets, or correct the declared type.';
      if (/^(Readonly)?(Map|Set)</.test(to) && /^(\{|.*\[\]$)/.test(from))
        return `A literal is not a ${code(to)}. Make one with \`new Map()\` or \`new Set(items)\`.`;
      if (from.endsWith('[]') && to.startsWith('Iterator<'))
        return `An array is iterable, but no iterator. Ask it for one: ${code(`${value.getText()}[Symbol.iterator]()`)}.`;
      if (from.startsWith('Map<') && /^(Record<|\{)/.test(to))
        return `A Map is not a plain object. Convert it: ${code(`Object.fromEntries(${value.getText()})`)}.`;
      if (deepest?.from === 'string' && !ts.isObjectLiteralExpression(origin) && /^"/.test(deepest.to))
        return `Only ${code(deepest.to)} fits here, and this has the wider type \`string\`. Declare the variable that it comes from with the narrow type, or compare it with each allowed value first.`;
      if (
        /^\w+(<.*>)?$/.test(to) &&
        /\{ .*(brand|kind|tag|__).*\}/i.test(site.error.message) &&
        /^(string|number)$/.test(from)
      )
        return `A plain ${code(from)} is not a ${code(to)}. Only a cast adds a brand: one function checks the value and returns ${code(`value as ${to}`)}, and all other code calls that function.`;
      if (
        ts.isObjectLiteralExpression(origin) &&
        origin !== value &&
        /^(string|boolean)$/.test(deepest?.from ?? '') &&
        /^("|true$|false$)/.test(deepest?.to ?? '')
      ) {
        return `In a variable of its own, the object's tag widens to ${code(deepest?.from ?? '')}. Declare the variable with the type: ${code(`${value.getText()}: ${to}`)}.`;
      }
      if (/^(unknown|Object)\[\]$/.test(from.replace('readonly ', '')))
        return 'The items could be anything. Use a type parameter, `T[]`, to keep their type; or test each item, as with `filter` and a guard.';
      const lacking = /Property '(.*?)' is missing|missing the following properties from type '.*': (.*)/.exec(
        site.error.message,
      );
      if (lacking && ts.isObjectLiteralExpression(origin) && !origin.properties.some(ts.isSpreadAssignment))
        return to.endsWith('[]')
          ? 'An array is written in square brackets, not braces.'
          : `The object must have all that its type requires. ${isPartOfCopy(origin) ? 'To keep the rest of the old one, spread that first: `{ ...old, name }`.' : `Add ${code(lacking[1] ?? lacking[2] ?? '')}.`}`;
      return (
        from &&
        to &&
        `This has the type ${code(from)}, which does not fit where ${code(to)} is wanted. Change the value, or the declared type if that is what is wrong.`
      );
    },
  ],
  [
    NO_MEMBER,
    ({ error, quoted: [name = '', type = ''] }) =>
      error.code === 2339 &&
      `${code(type)} has no ${code(name)}. Check the name against that type. If only a subtype has it, narrow the value first.`,
  ],
];
