import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { code, inside, replace, spanOf } from '../tip.js';
import { methodCall, operatorOf } from '../tree.js';
import { callAt, type Entry, familyOf, MISFIT, NO_MEMBER, type Site, valueAt } from './site.js';

/** By what is called, and then the number of arguments. `$0` is the callee, `$1` and `$2` its arguments, `$*` all. */
const MISCALLS: [RegExp, string][] = [
  [/^Promise\.(all|allSettled|race|any)\/([2-9])$/, 'This takes one array of promises: `$0([$*])`.'],
  [
    /^setTimeout\/1$/,
    '`setTimeout` takes a function, and gives no promise. To wait, write `await new Promise((resolve) => setTimeout(resolve, ms))`.',
  ],
  [/^Date\/[1-7]$/, 'Without `new`, `Date` gives a string, of the present time. Write `new Date($*)`.'],
  [/^Math\.round\/2$/, '`Math.round` gives whole numbers only. `toFixed($2)` rounds to decimals, and gives a string.'],
  [/^isNaN\/1$/, 'This `isNaN` takes only numbers. `Number.isNaN($1)` takes any value.'],
  [/^new Set\/[2-9]$/, 'A Set is made from one array of items: `new Set([$*])`.'],
  [/^new (Range|Type|Syntax)?Error\/2$/, 'The cause goes in an object: `{ cause: $2 }`.'],
  [
    /^new Array\/[2-9]$/,
    'Several arguments are taken as the items. For a filled array, give the length alone, and then call `fill`.',
  ],
];

function miscall(site: Site): string | undefined {
  const call = site.error.code === 2554 ? callAt(site) : site.node.parent;
  if (!call || !(ts.isCallExpression(call) || ts.isNewExpression(call))) return undefined;
  const isFirst = call.arguments?.[0] === site.node;
  const key = `${ts.isNewExpression(call) ? 'new ' : ''}${call.expression.getText()}/${call.arguments?.length ?? 0}`;
  if (isFirst && call.arguments?.length !== 1) return undefined;
  const parts = [call.expression, ...(call.arguments ?? [])].map((part) => part.getText());
  if (parts[2]?.startsWith('{')) return undefined;
  return MISCALLS.find(([calls]) => calls.test(key))?.[1].replace(/\$([\d*])/g, (_, index: string) =>
    index === '*' ? parts.slice(1).join(', ') : (parts[Number(index)] ?? ''),
  );
}

/** Built-in functions that are called as another language has them. */
export const LIBRARY_CALLS: Entry[] = [
  [
    MISFIT,
    ({ error }) =>
      /'(string|number|".*")' .* 'ErrorOptions'/.test(error.message) &&
      'An error has one message. Join its parts with `+`, and not with a comma.',
  ],
  [
    [2554, ...MISFIT],
    (site) => {
      const call = site.error.code === 2554 ? callAt(site) : valueAt(site);
      const isMapping =
        call && ts.isCallExpression(call) && call.expression.getText() === 'Array.from' && call.arguments.length === 2;
      return (
        isMapping &&
        call.typeArguments?.length === 1 && {
          message:
            'With a function, `Array.from` has two type parameters. Leave the type argument out: both are inferred.',
          at: spanOf(call.expression),
          explains: inside(call),
        }
      );
    },
  ],
  [[2554, ...MISFIT], miscall],
  [
    [2304],
    ({ node }) => {
      const named = node.parent;
      if (
        !ts.isBinaryExpression(named) ||
        named.left !== node ||
        operatorOf(named) !== '=' ||
        !ts.isCallExpression(named.parent)
      )
        return undefined;
      const isSort = /^(sort|toSorted)$/.test(methodCall(named.parent)?.method ?? '');
      return {
        message: `There are no named arguments. ${isSort ? 'Pass a comparator: a function of two items that gives a negative number if the first comes first.' : 'Pass the values in order.'}`,
        explains: inside(named.parent),
      };
    },
  ],
  [
    [2769],
    ({ node }) => {
      const made = closest(node, ts.isNewExpression);
      const [first] = made?.arguments ?? [];
      if (first && ts.isNumericLiteral(first) && /^(Map|Set)$/.test(made?.expression.getText() ?? ''))
        return 'It takes no capacity, and grows as needed. Leave the argument out.';
      return (
        made?.expression.getText() === 'Map' &&
        first !== undefined &&
        ts.isObjectLiteralExpression(first) &&
        "A Map is made from pairs: `new Map([['a', 1]])`, or `new Map(Object.entries(object))`."
      );
    },
  ],
  [
    [...MISFIT, ...NO_MEMBER, 7053],
    ({ node, error }) => {
      const call = closest(node, (each): each is ts.CallExpression => methodCall(each)?.method === 'reduce');
      const start = call?.arguments[1]?.getText();
      const isAboutStart =
        start === '[]' ? /\bnever\b/.test(error.message) : start === '{}' && error.message.includes("'{}'");
      if (!call || !isAboutStart) return undefined;
      return {
        message: `\`reduce\` takes its type from the empty ${code(start ?? '')} that it starts with. Write the type of the result in angle brackets after \`reduce\`.`,
        explains: inside(call),
      };
    },
  ],
  [
    [2345],
    ({ node }) =>
      /^pad(Start|End)$/.test(methodCall(node.parent)?.method ?? '') &&
      node.getText() === '0' && { message: "The padding is a string: `'0'`.", edits: replace(node, "'0'") },
  ],
  [
    MISFIT,
    async (site) => {
      const { node } = site;
      return (
        node.parent.getText().startsWith(`Array.from(${node.getText()}`) &&
        (await familyOf(site, node)) === 'number' && {
          message: '`Array.from` takes items, or an object that has a `length`.',
          edits: replace(node, node.getText() === 'length' ? '{ length }' : `{ length: ${node.getText()} }`),
        }
      );
    },
  ],
  [
    [2769],
    ({ node, error }) =>
      /^(new Map|Object\.fromEntries)\b/.test(node.parent.getText()) &&
      error.message.includes('Target requires 2 element') &&
      `The items of ${code(node)} are arrays of any length to the compiler, and pairs are needed. Where they are made, declare them as tuples, \`[Key, Value]\`.`,
  ],
];
