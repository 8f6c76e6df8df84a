import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { converting } from '../against-task.js';
import { code, inside, prefix, replace, spanOf, type Tip } from '../tip.js';
import { isFunction, methodCall, operatorOf, originOf } from '../tree.js';
import { mayHave, wantedAt } from './fits.js';
import { type Entry, MISFIT, membersOf, misfits, type Site, valueAt } from './site.js';

const WHY_ARRAY: Record<string, string> = {
  filter: ' `filter` gives every match, and `find` the first.',
  splice: ' `splice` gives all that it removed, and `[0]` is the first of those.',
};

const takesMany = (call: ts.Node): boolean => /^(max|min|push|unshift)$/.test(methodCall(call)?.method ?? '');

const isPartOfCopy = ({ parent }: ts.Node): boolean =>
  ts.isPropertyAssignment(parent) && parent.parent.forEachChild(ts.isSpreadAssignment) === true;

/** An alias that looks up a list, and is used for one of its items. */
function arrayForItem(site: Site): Tip | undefined {
  const pairs = misfits(site);
  const { from = '', to = '' } = pairs.at(-1) ?? {};
  const alias = site.nodes
    .filter(ts.isTypeAliasDeclaration)
    .find(({ name }) => pairs.some((pair) => pair.from.startsWith(`${name.text}<`)));
  if (!alias || !ts.isIndexedAccessTypeNode(alias.type) || from.replace(/^readonly /, '') !== `${to}[]`)
    return undefined;
  return {
    message: `${code(alias.name)} is the type of a whole array. The type of one of its items is ${code(`${alias.type.getText()}[number]`)}.`,
    at: spanOf(alias.type),
  };
}

/** `{ reading, at }`, where the type has the properties of `reading` itself. */
async function nestedForSpread(site: Site): Promise<Tip | undefined> {
  const { checker, node } = site;
  const property = node.parent;
  if (!ts.isShorthandPropertyAssignment(property) && !ts.isPropertyAssignment(property)) return undefined;
  const value = ts.isPropertyAssignment(property) ? property.initializer : node;
  const wanted = await wantedAt(site, property.parent);
  const kinds = await membersOf(await checker.getTypeAtLocation(value));
  const names = (await Promise.all(kinds.map((each) => checker.getPropertiesOfType(each)))).flat();
  if (!wanted || names.length === 0 || !kinds.every((each) => each.isObjectType())) return undefined;
  if (!(await Promise.all(names.map(({ name }) => mayHave(site, wanted, name)))).every(Boolean)) return undefined;
  return {
    message: `This puts the whole object in one property, named ${code(node)}. To copy its properties in, spread it: ${code(`...${value.getText()}`)}.`,
    edits: replace(property, `...${value.getText()}`),
  };
}

/** Asked last: what is left of values that do not fit. */
export const VALUES: Entry[] = [
  [
    [2312],
    ({ node }) =>
      `An interface cannot extend a union or a type parameter. Use a type alias and \`&\`: ${code(`type ${closest(node, ts.isInterfaceDeclaration)?.name.text} = ${node.getText()} & { ... }`)}.`,
  ],
  [[1312], () => 'In an object, a property is written `name: value`, not with `=`.'],
  [[1188], () => 'Take each pair apart in square brackets: `for (const [key, value] of pairs)`.'],
  [
    [2493],
    () =>
      'The tuple has no item at this position. Positions start at 0; for any length, use an array type such as `number[]`.',
  ],
  [
    [2790],
    ({ node, nodes }) => {
      if (!ts.isPropertyAccessExpression(node)) return undefined;
      const owner = node.expression.getText();
      const deleted = nodes
        .filter(ts.isPropertyAccessExpression)
        .filter((each) => ts.isDeleteExpression(each.parent) && each.expression.getText() === owner);
      const names = [...new Set(deleted.map(({ name }) => name.text))].join(', ');
      return `Only an optional property can be deleted. Make a copy that leaves out what must go: ${code(`const { ${names}, ...rest } = ${owner}`)}.`;
    },
  ],
  [
    [2783],
    () =>
      'In an object, what comes later wins. Put the spread first, and the properties that replace its own after it.',
  ],
  [
    [2352],
    ({ quoted: [from = '', to = ''] }) =>
      /^(string number|number string)$/.test(`${from} ${to}`) &&
      `A cast converts nothing. The function that does is \`${to === 'number' ? 'Number' : 'String'}(...)\`.`,
  ],
  [[2353], nestedForSpread],
  [
    [2353],
    ({ quoted: [, type = ''] }) =>
      /^(readonly )?\[/.test(type) && 'A tuple is written in square brackets, with its items in order and no names.',
  ],
  [MISFIT, arrayForItem],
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
      if (from === 'number' && to === 'string' && /^(indexOf|findIndex)$/.test(methodCall(origin)?.method ?? ''))
        return 'This is a position, where the types say string.';
      if (to === 'number' && ts.isStringLiteral(value) && Number.isNaN(Number(value.text)))
        return 'This is a string, where the types say number.';
      if (from === 'string' && to === 'number')
        return /\.toFixed\(/.test(origin.getText())
          ? '`toFixed` gives a string. `Number(...)` makes it a number again.'
          : `This is a string, where the types say number.${converting(site.kata, 'number', ' If it spells the number that you mean, `Number(...)` gives that.')}`;
      if (from === 'number' && to === 'string')
        return `This is a number, where the types say string.${converting(site.kata, 'string', ' If you mean it as text, `String(...)` gives that.')}`;
      if (from === 'boolean' && to === 'number' && /^[<>]/.test(operatorOf(value)))
        return 'A comparison gives a boolean. An order is a number: negative if the first comes first, positive if the second does, and 0 for a tie.';
      if (to === 'boolean' && /^(string|number)\b/.test(from))
        return `A ${code(from)} does not turn into a \`boolean\` by itself. A comparison gives one.`;
      if (from.startsWith('[') && to.startsWith(`[...${from.slice(1).split(/[,\]]/)[0]}`))
        return 'This passes an array as one argument. Spread it with `...`, so that each item is an argument.';
      if (/^\[\w+(\[\])*\]$/.test(to) && site.source.file.text.includes(to))
        return `${code(to)} is a tuple of exactly one item. An array of any length is ${code(`${to.slice(1, -1)}[]`)}.`;
      if (/^(readonly )?\[/.test(to) && from.endsWith('[]') && from !== '[]')
        return `An array may have any length, so it is not the tuple ${code(to)}. A literal is a tuple only where a tuple type is declared for it.`;
      if (/^(Map|Set|Array)?Iterator(Object)?<|^(Readonly)?Set<|^Iterable|^Generator</.test(from) && to.endsWith('[]'))
        return !from.includes(`<${to.replace(/^readonly |\[\]$/g, '').replace(/^\((.*)\)$/, '$1')}`)
          ? `This is not an array, and its items are not those of ${code(to)}.`
          : `This is not an array. Spread it into one${value.getText().length > 40 ? ', with `...` in square brackets' : `: ${code(`[...${value.getText()}]`)}`}.`;
      if (/^(\w*Iterator|\w*Set|Iterable)</.test(from) && from.endsWith(`<${to}>`) && takesMany(value.parent))
        return `This passes a whole collection where one item is wanted. Spread it: ${code(`...${value.getText()}`)}.`;
      const table =
        ts.isArrayLiteralExpression(value) && ts.isVariableDeclaration(value.parent.parent) && value.parent.parent.type;
      if (
        table &&
        ts.isArrayLiteralExpression(value.parent) &&
        value.parent.elements.every(ts.isArrayLiteralExpression)
      )
        return {
          message: `This is a list of lists, and ${code(table)} is the type of one of them. The type of the whole needs \`[]\` after that.`,
          at: spanOf(table),
          explains: inside(value.parent.parent),
        };
      if (from.replace(/^readonly /, '') === `${to}[]` && ts.isArrayLiteralExpression(value.parent))
        return {
          message: 'This puts a whole array in as one item. To add its items, spread it with `...`.',
          edits: prefix(value, '...'),
        };
      if (from.replace(/^readonly /, '') === `${to}[]`)
        return ts.isCallExpression(site.node.parent)
          ? `This passes the whole array where one item is wanted. If the function takes many, spread it: ${code(`...${value.getText()}`)}.`
          : `This is a whole array, where the types say one item.${WHY_ARRAY[methodCall(origin)?.method ?? ''] ?? ''}`;
      if (to.replace(/^readonly /, '') === `${from}[]`)
        return 'This is one item, where the types say an array of them.';
      if (/^(Readonly)?(Map|Set)</.test(to) && /^(\{|.*\[\]$)/.test(from))
        return `An array or a plain object is not a ${code(to)}. One is made with \`new ${/Map|Set/.exec(to)?.[0]}(...)\`.`;
      if (from.endsWith('[]') && to.startsWith('Iterator<'))
        return `An array is iterable, but no iterator. Ask it for one: ${code(`${value.getText()}[Symbol.iterator]()`)}.`;
      if (from.startsWith('Map<') && /^(Record<|\{)/.test(to))
        return `A Map is not a plain object. Convert it: ${code(`Object.fromEntries(${value.getText()})`)}.`;
      if (ts.isArrayLiteralExpression(value) && /^\{ \w+: /.test(to))
        return `Square brackets make an array. An object is written in braces, with the names of its properties.`;
      if (/^PromiseSettledResult<.*\[\]$/.test(from) && !to.includes('Settled'))
        return "`allSettled` gives a report for each promise, not its value. One whose `status` is `'fulfilled'` has the `value`.";
      if (deepest?.from === 'string' && !ts.isObjectLiteralExpression(origin) && /^"/.test(deepest.to))
        return `Only ${code(deepest.to)} fits here, and this has the wider type \`string\`. A value has the narrow type if it is declared with it, or once it has been compared with the allowed values.`;
      if (/^\w+(<.*>)?$/.test(to) && /\{ .*(brand|__).*\}/i.test(site.error.message) && /^(string|number)$/.test(from))
        return `A plain ${code(from)} is not a ${code(to)}: it lacks the brand. Get one from the function that checks the value.${site.kata.allow.cast ? ` Only that function casts, with ${code(`as ${to}`)}.` : ''}`;
      if (
        ts.isObjectLiteralExpression(origin) &&
        origin !== value &&
        /^(string|boolean)$/.test(deepest?.from ?? '') &&
        /^("|true$|false$)/.test(deepest?.to ?? '')
      ) {
        return `In a variable of its own, the object's tag widens to ${code(deepest?.from ?? '')}. Declare the variable with the type: ${code(`${value.getText()}: ${to}`)}.`;
      }
      if (/^(unknown|Object)\[\]$/.test(from.replace('readonly ', '')))
        return 'The items could be anything here. They have a type only if it is declared where they come from, or each is tested.';
      const lacking = /Property '(.*?)' is missing|missing the following properties from type '.*': (.*)/.exec(
        site.error.message,
      );
      if (
        lacking &&
        !site.error.message.includes('Types of parameters') &&
        ts.isObjectLiteralExpression(origin) &&
        !origin.properties.some(ts.isSpreadAssignment)
      )
        return to.endsWith('[]')
          ? 'An array is written in square brackets, not braces.'
          : `The object must have all that its type requires. ${isPartOfCopy(origin) ? 'To keep the rest of the old one, spread that first: `{ ...old, name }`.' : `Add ${code(lacking[1] ?? lacking[2] ?? '')}.`}`;
      return undefined;
    },
  ],
];
