import * as ts from 'typescript/ast';
import { IndexKind } from 'typescript/async';
import { closest } from '../../compiler/syntax.js';
import { code, prefix, spanOf, type Tip } from '../tip.js';
import { accessOf, methodCall, operatorOf, originOf } from '../tree.js';
import { mayHave, presentType } from './fits.js';
import { type Entry, familyOf, MISFIT, misfits, type Site, typeText, valueAt } from './site.js';

/** A search that gives the matches, the first of them or a yes, where another of those is wanted. */
async function wrongSearch(site: Site): Promise<Tip | undefined> {
  const { method, receiver, call } = methodCall(originOf(valueAt(site), site.nodes)) ?? {};
  if (!call || !receiver || (await familyOf(site, receiver)) !== 'array') return undefined;
  const { from = '', to = '' } = misfits(site)[0] ?? {};
  const at = spanOf(call.expression);
  if (to === 'boolean' && (method === 'find' || method === 'filter'))
    return { at, message: `${code(method)} gives what it finds. \`some\` tells whether anything matches.` };
  if (method === 'find' && to === 'number' && !/\bnumber\b/.test(from))
    return { at, message: '`find` gives the item itself. Its position is what `findIndex` gives.' };
  const item = from.replace(/^\((.*)\)\[\]$|^(.*)\[\]$/, '$1$2');
  return method === 'filter' && to === `${item} | undefined`
    ? { at, message: '`filter` gives every match, in an array. `find` gives the first, or `undefined`.' }
    : undefined;
}

/** Spreading a Map gives its pairs. */
async function pairsForValues(site: Site): Promise<string | undefined> {
  const { node } = site;
  if (!ts.isSpreadElement(node) || (await familyOf(site, node.expression)) !== 'map') return undefined;
  const { from = '', to = '' } = misfits(site)[0] ?? {};
  const map = node.expression.getText();
  return from.endsWith(`, ${to}]`)
    ? `Spreading a Map gives its \`[key, value]\` pairs. Its values alone are ${code(`${map}.values()`)}.`
    : undefined;
}

async function arrayForCount(site: Site): Promise<string | undefined> {
  const { node } = site;
  if (!ts.isBinaryExpression(node) || !/^([<>]|[=!]==)/.test(operatorOf(node))) return undefined;
  for (const [items, other] of [
    [node.left, node.right],
    [node.right, node.left],
  ] as const) {
    const isCount = ts.isNumericLiteral(other) || /\.length$|^[ij]$/.test(other.getText());
    if (isCount && (await typeText(site, items)).endsWith('[]'))
      return `${code(items)} is an array, not a number. How many items it has is ${code(`${items.getText()}.length`)}.`;
  }
  return undefined;
}

/** Java's namesakes give something else back. */
async function javaResult(site: Site): Promise<Tip | undefined> {
  const { method, receiver, call } = methodCall(originOf(valueAt(site), site.nodes)) ?? {};
  if (!call || !receiver) return undefined;
  const { to = '' } = misfits(site)[0] ?? {};
  const called = `${await familyOf(site, receiver)}.${method}`;
  const message =
    (called === 'set.add' &&
      to === 'boolean' &&
      '`add` gives the Set itself. To know whether the item is new, ask `has` before you add it.') ||
    (called === 'map.set' &&
      !to.includes('Map') &&
      to !== 'void' &&
      '`set` gives the Map itself, not a value. Read a value with `get`.') ||
    (called === 'map.delete' &&
      to !== 'void' &&
      '`delete` gives only whether the key was there. To have its value, `get` it before you delete it.');
  return message ? { message, at: spanOf(call.expression) } : undefined;
}

/** `people.name`. */
async function memberOfItems(site: Site): Promise<string | undefined> {
  const items = accessOf(site.node)?.expression;
  if (!items || (await familyOf(site, items)) !== 'array') return undefined;
  const item = await site.checker.getIndexTypeOfType(await presentType(site, items), IndexKind.Number);
  const isKnown = item && !/^(any$|Promise<)/.test(await site.checker.typeToString(item));
  return isKnown && (await mayHave(site, item, site.node.getText()))
    ? `${code(items)} is an array here. It is its items that have ${code(site.node)}.`
    : undefined;
}

/** `[items]`, where it is the items that are wanted. */
async function unspread(site: Site): Promise<Tip | undefined> {
  const { node } = site;
  if (!ts.isArrayLiteralExpression(node.parent) || ts.isSpreadElement(node)) return undefined;
  const isIterable =
    node.getText() === 'this'
      ? closest(node, ts.isClassDeclaration)?.getText().includes('[Symbol.iterator]')
      : /^(set|iterator)$/.test((await familyOf(site, node)) ?? '');
  return isIterable
    ? {
        message: `This makes ${code(node)} itself an item. To put in its items, spread it with \`...\`.`,
        edits: prefix(node, '...'),
      }
    : undefined;
}

/** A collection, where something about it is wanted. */
export const COLLECTIONS: Entry[] = [
  [MISFIT, unspread],
  [
    [2769],
    async (site) => {
      const { method, receiver } = methodCall(site.node.parent) ?? {};
      return (
        method === 'concat' &&
        receiver &&
        (await familyOf(site, receiver)) === 'array' &&
        '`concat` takes only items of the type that its array has. In an array literal, a spread and other items can stand together.'
      );
    },
  ],
  [MISFIT, wrongSearch],
  [MISFIT, pairsForValues],
  [MISFIT, javaResult],
  [[2339], memberOfItems],
  [[2365, 2367], arrayForCount],
];
