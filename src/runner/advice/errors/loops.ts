import * as ts from 'typescript/ast';
import { closest, descendants } from '../../compiler/syntax.js';
import { inside, type Tip } from '../tip.js';
import { accessOf, keyLoopOf } from '../tree.js';
import { BAD_OPERAND, type Entry, familyOf, MISFIT, NO_MEMBER, type Site, valueAt } from './site.js';

export const POSITION_NAME = /^(i|j|idx|index|pos|position|slot)$/;

/** Whether the loop's variable may be meant as a position. */
function countsPositions({ initializer, expression, statement }: ts.ForInStatement): boolean {
  const name = initializer.getText().replace(/^\w+ /, '');
  return POSITION_NAME.test(name) || statement.getText().includes(`${expression.getText()}[`);
}

/** The tip for a `for...in` loop that was meant to give items. `kind` is the family of what it loops over. */
export function keysForItems(loop: ts.ForInStatement, kind: string): Tip {
  const start = loop.initializer.end + loop.getSourceFile().text.slice(loop.initializer.end).search(/\S/);
  const at = { start, end: start + 'in'.length };
  if (kind === 'map')
    return { at, message: '`for...in` finds nothing in a Map. `for...of` gives its `[key, value]` pairs.' };
  const isCertain = !countsPositions(loop);
  const lead =
    kind === 'array' || kind === 'string'
      ? "`for...in` gives the positions, as strings: '0', '1' and so on."
      : '`for...in` gives the names of properties.';
  return {
    message: `${lead} For the items, write \`of\`.${isCertain ? '' : ' For positions as numbers, count them in a plain `for` loop.'}`,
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
    [...descendants(value), ...(site.error.code === 7053 ? descendants(site.node) : [])]
      .map((each) => keyLoopOf(each, site.nodes))
      .find(Boolean);
  if (!loop) return undefined;
  const family = await familyOf(site, loop.expression);
  const isOwnIterable =
    loop.expression.getText() === 'this' &&
    closest(loop, ts.isClassDeclaration)?.getText().includes('[Symbol.iterator]');
  if (isOwnIterable) return { ...keysForItems(loop, 'iterator'), explains: inside(loop) };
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
  if (!/^(array|string|map|set|iterator)$/.test(family)) return undefined;
  const isIndex = descendants(loop.statement).some(
    (each) => ts.isElementAccessExpression(each) && each.expression.getText() === loop.expression.getText(),
  );
  if (
    isIndex &&
    !descendants(value).some((each) => keyLoopOf(each, site.nodes) && !ts.isElementAccessExpression(each.parent))
  )
    return undefined;
  return { ...keysForItems(loop, family), explains: inside(loop) };
}

/** Asked before the other families: the error shows far from its cause. */
export const LOOPS: Entry[] = [[[...MISFIT, ...NO_MEMBER, ...BAD_OPERAND, 2349, 2367, 2407, 2491, 7053], loopOverKeys]];
