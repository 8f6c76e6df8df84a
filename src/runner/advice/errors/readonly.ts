import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';

import { FOREIGN_MEMBERS } from '../foreign-members.js';
import { lookUp } from '../templates.js';
import { code, replace, spanOf, type Tip } from '../tip.js';
import { accessOf, callOf, declarationOf, functionAround, isNameOrProperty, originOf } from '../tree.js';
import { type Entry, familyOf, NO_MEMBER, type Site, valueAt } from './site.js';

const CHANGES_ARRAY = /\.(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)\b|(\]|length) = /;

const COPYING: Record<string, string> = { sort: 'toSorted', reverse: 'toReversed', splice: 'toSpliced' };

const isReadonly = (type: string): boolean => /^(readonly |Readonly(Array|Map|Set)<)/.test(type);

/** A copy of a field would be changed and then lost. */
const wayRound = (items: string, copy: string): string =>
  items.startsWith('this.')
    ? 'If it is for this class to change, its type must not be read-only.'
    : `If the original must stay as it is, change a copy: ${code(copy)}.`;

async function changedReadonly(site: Site): Promise<Tip | undefined> {
  const access = accessOf(site.node);
  if (!access || !isReadonly(site.quoted[1] ?? '')) return undefined;
  const { name, expression } = access;
  const family = await familyOf(site, expression);
  const items = expression.getText();
  if (family !== 'array') {
    const copy = `new ${family === 'map' ? 'Map' : 'Set'}(${items})`;
    return /^(set|put|add|delete|remove|clear)$/.test(name.text)
      ? { message: `${code(items)} is read-only. ${wayRound(items, copy)}` }
      : undefined;
  }
  const meant = lookUp(FOREIGN_MEMBERS.array, name.text, callOf(access)?.arguments.length) ?? `.${name.text}`;
  if (!CHANGES_ARRAY.test(meant)) return undefined;
  const lead = `${code(items)} is read-only, and ${code(name)} would change it.`;
  const origin = originOf(expression, site.nodes);
  if (origin !== expression && isNameOrProperty(origin)) {
    return {
      message: `${code(items)} is the same read-only array as ${code(origin)}: assigning copies nothing. Copy it with ${code(`[...${origin.getText()}]`)}.`,
      at: spanOf(origin),
      edits: replace(origin, `[...${origin.getText()}]`),
      explains: ({ code: number }) => number === 4104,
    };
  }
  if (ts.isArrayLiteralExpression(origin) && origin.elements.length === 0 && functionAround(origin)) {
    return {
      message: `${lead} You are still filling it, so take \`readonly\` off its type. It can be returned as a read-only array all the same.`,
    };
  }
  const copying = COPYING[name.text];
  if (!copying || (items.startsWith('this.') && ts.isExpressionStatement(access.parent.parent))) {
    const way =
      name.text === 'pop'
        ? ` To read the last item, use ${code(`${items}[${items}.length - 1]`)}.`
        : name.text === 'shift'
          ? ` The first item is ${code(`${items}[0]`)}, and the rest ${code(`${items}.slice(1)`)}.`
          : '';
    return { message: `${lead} ${wayRound(items, `[...${items}]`)}${way}` };
  }
  const isUsed = !ts.isExpressionStatement(access.parent.parent) && name.text !== 'splice';
  return {
    message: `${lead} ${code(copying)} gives a changed copy${isUsed ? '' : ': keep its result in a variable, and go on with that'}.`,
    edits: isUsed ? replace(name, copying) : undefined,
  };
}

/** Changes to what is read-only. */
export const READONLY: Entry[] = [
  [NO_MEMBER, changedReadonly],
  [
    [2542],
    async (site) => {
      const items = closest(site.node, ts.isElementAccessExpression)?.expression;
      if (!items) return undefined;
      const family = await familyOf(site, items);
      if (site.quoted[0]?.startsWith('ArrayLike<'))
        return '`ArrayLike` only promises reading. To write too, ask for `{ length: number; [index: number]: T }`.';
      if (family === 'string') return 'A string never changes. Build a new one, with `slice` and `+`.';
      return `${code(items)} is read-only. ${wayRound(items.getText(), family === 'array' ? `[...${items.getText()}]` : `{ ...${items.getText()} }`)}`;
    },
  ],
  [
    [2540],
    ({ node }) => {
      const owner = accessOf(node)?.expression.getText();
      const field = `#${node.getText()}`;
      if (owner === 'this' && closest(node, ts.isClassDeclaration)?.getText().includes(`this.${field}`))
        return `${code(node)} is only a getter. The field behind it is ${code(`this.${field}`)}.`;
      return owner === 'this'
        ? `${code(node)} cannot be assigned here: it is \`readonly\`, or a getter with no setter. A \`readonly\` field is assigned only where it is declared and in the constructor.`
        : `${code(node)} is read-only.${/^(length|size)$/.test(node.getText()) ? '' : ` If ${code(owner ?? '')} is a plain object, make a changed copy: ${code(`{ ...${owner}, ${node.getText()}: ... }`)}.`}`;
    },
  ],
  [
    [4104, 2345, 2322],
    (site) =>
      /is 'readonly' and cannot be assigned to the mutable type/.test(site.error.message) &&
      `A read-only array cannot go where it could be changed.${ts.isCallExpression(site.node.parent) && declarationOf(site.node.parent.expression, site.nodes) ? ' If that function only reads it, make its parameter `readonly` too.' : ''}${site.error.code === 4104 || site.quoted[0]?.startsWith('readonly') ? ` A copy may be changed: ${code(`[...${valueAt(site).getText()}]`)}.` : ''}`,
  ],
];
