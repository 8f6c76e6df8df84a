import * as ts from 'typescript/ast';
import { code, replace, spanOf, type Tip } from '../tip.js';
import { mayHave } from './fits.js';
import { POSITION_NAME } from './loops.js';
import { type Entry, familyOf, NO_MEMBER, type Site } from './site.js';

const innerText = (pattern: ts.Node): string => pattern.getText().slice(1, -1).trim();

/** The names of a pattern that has nothing but names. */
const namesOf = (pattern: ts.Node): string[] =>
  /^\w+(, *\w+)*$/.test(innerText(pattern)) ? innerText(pattern).split(/, */) : [];

function bracesForTuple({ node, quoted: [, type = ''] }: Site): Tip | undefined {
  const pattern = node.parent.parent;
  if (!pattern || !ts.isObjectBindingPattern(pattern) || namesOf(pattern).length === 0) return undefined;
  if (!/^(readonly )?\[.*\]$/.test(type)) return undefined;
  return {
    message: `Braces take properties out by name, and a tuple has only positions. Take it apart in square brackets, in the order of ${code(type)}.`,
    at: spanOf(pattern),
  };
}

async function bracketsForObject(site: Site): Promise<Tip | undefined> {
  const { node, checker } = site;
  const names = ts.isArrayBindingPattern(node) ? namesOf(node) : [];
  if (names.length === 0 || !ts.isVariableDeclaration(node.parent)) return undefined;
  const type = await checker.getTypeAtLocation(node.parent.initializer ?? node);
  if ((await Promise.all(names.map((name) => mayHave(site, type, name)))).every(Boolean) && type.isObjectType())
    return {
      message: 'Square brackets take items out by position. The properties of an object are taken out in braces.',
      edits: replace(node, `{ ${innerText(node)} }`),
    };
  const loop = node.parent.parent.parent;
  if (!ts.isForOfStatement(loop) || names.length !== 2 || (await familyOf(site, loop.expression)) !== 'array')
    return undefined;
  const isCounted =
    POSITION_NAME.test(names[0] ?? '') || /^([A-Z]\d?|string|number|boolean)$/.test(site.quoted[0] ?? '');
  return isCounted
    ? {
        message: `This loop gives each item alone. For positions with items, loop over ${code(`${loop.expression.getText()}.entries()`)}.`,
      }
    : undefined;
}

/** Values that are taken apart in the wrong brackets. */
export const PATTERNS: Entry[] = [
  [NO_MEMBER, bracesForTuple],
  [[2488], bracketsForObject],
];
