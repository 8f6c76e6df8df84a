import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { FAMILY_NAMES, FOREIGN_MEMBERS, OBJECT_MEMBERS, UNIVERSAL_MEMBERS } from '../foreign-members.js';
import { foreignName } from '../foreign-names.js';
import { lookUp, translate } from '../templates.js';
import { code, inside, replace, suffix, type Tip } from '../tip.js';
import { accessOf, callOf, operatorOf } from '../tree.js';
import {
  BAD_OPERAND,
  type Entry,
  familyOf,
  MISFIT,
  NO_MEMBER,
  type Site,
  typeText,
  unnarrowed,
  valueAt,
} from './site.js';

const CHANGES_ARRAY = /\.(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)\b|(\]|length) = /;
const COPYING: Record<string, string> = { sort: 'toSorted', reverse: 'toReversed', splice: 'toSpliced' };
const isReadonly = (type: string): boolean => /^(readonly |Readonly(Array|Map|Set)<)/.test(type);

async function changedReadonly(site: Site): Promise<Tip | undefined> {
  const access = accessOf(site.node);
  if (!access || !isReadonly(site.quoted[1] ?? '')) return undefined;
  const { name, expression } = access;
  const family = await familyOf(site, expression);
  const items = expression.getText();
  if (family !== 'array') {
    const copy = `new ${family === 'map' ? 'Map' : 'Set'}(${items})`;
    return /^(set|put|add|delete|remove|clear)$/.test(name.text)
      ? { message: `${code(items)} is read-only. Change a copy: ${code(copy)}.` }
      : undefined;
  }
  const meant = lookUp(FOREIGN_MEMBERS.array, name.text, callOf(access)?.arguments.length) ?? `.${name.text}`;
  if (!CHANGES_ARRAY.test(meant)) return undefined;
  const lead = `${code(items)} is read-only, and ${code(name)} would change it.`;
  const copying = COPYING[name.text];
  if (!copying) {
    const way =
      name.text === 'pop'
        ? ` To read the last item, use ${code(`${items}.at(-1)`)}.`
        : name.text === 'shift'
          ? ` The first item is ${code(`${items}[0]`)}, and the rest ${code(`${items}.slice(1)`)}.`
          : '';
    const own = items.startsWith('this.') ? ' If the array is yours to change, take `readonly` off its type.' : '';
    return { message: `${lead} Work on a copy: ${code(`const copy = [...${items}]`)}.${way}${own}` };
  }
  const isUsed = !ts.isExpressionStatement(access.parent.parent) && name.text !== 'splice';
  return {
    message: `${lead} ${code(copying)} gives a changed copy${isUsed ? '' : ': keep its result in a variable, and go on with that'}.`,
    edits: isUsed ? replace(name, copying) : undefined,
  };
}

async function foreignMember(site: Site): Promise<Tip | undefined> {
  const access = accessOf(site.node);
  if (!access) return undefined;
  const { expression, name } = access;
  const family = await familyOf(site, expression);
  const template = family && lookUp(FOREIGN_MEMBERS[family], name.text, callOf(access)?.arguments.length);
  if (!family || !template) return undefined;
  const tip = translate(access, template, `${FAMILY_NAMES[family]} has no ${code(name)}.`);
  const isTest = /^(equals|isEmpty)/.test(name.text);
  const chain = closest(
    access,
    (node): node is ts.Node => !ts.isCallExpression(node.parent) && !ts.isPropertyAccessExpression(node.parent),
  );
  if (name.text === 'stream' && chain) return { ...tip, explains: inside(chain) };
  const isUnnarrowed = unnarrowed(site, expression);
  // Only an error about a union, which takes several lines to tell, can come from a test that failed to narrow.
  return isTest
    ? { ...tip, explains: (error) => isUnnarrowed(error) && (error.code === 2366 || error.message.includes('\n')) }
    : tip;
}

/** `getName()` where there is `name`, and `this.name` where there is `#name`. */
async function renamedMember({ node, checker }: Site): Promise<Tip | undefined> {
  const access = accessOf(node);
  if (!access) return undefined;
  const name = access.name.text;
  const twin = name.startsWith('#') ? name.slice(1) : `#${name}`;
  const owner = closest(node, ts.isClassDeclaration);
  if (
    access.expression.getText() === 'this' &&
    owner?.members.some((member) => (member as ts.PropertyDeclaration).name?.getText() === twin)
  ) {
    return { message: `The member is named ${code(twin)}: a \`#\` is part of the name.`, edits: replace(node, twin) };
  }
  const property = name.replace(/^(?:get|is)([A-Z])/, (_, letter: string) => letter.toLowerCase());
  const call = callOf(access);
  if (property === name || call?.arguments.length !== 0) return undefined;
  const type = await checker.getTypeOfPropertyOfType(
    await checker.getApparentType(await checker.getTypeAtLocation(access.expression)),
    property,
  );
  if (!type || (await type.getCallSignatures()).length > 0) return undefined;
  const text = `${access.expression.getText()}.${property}`;
  return { message: `There is no getter method. Read the property: ${code(text)}.`, edits: replace(call, text) };
}

async function objectMember(site: Site): Promise<Tip | undefined> {
  const { node, checker, error } = site;
  const access = accessOf(node) ?? (ts.isPropertyAccessExpression(node) ? node : undefined);
  if (!access) return undefined;
  const type = await checker.getTypeAtLocation(access.expression);
  const count = callOf(access)?.arguments.length;
  const isDictionary =
    (await checker.getIndexInfosOfType(type)).length > 0 ||
    /^(Partial<|Readonly<)?Record<|^object$/.test(await checker.typeToString(type));
  const isPlain = isDictionary && !(await familyOf(site, access.expression));
  const plain = isPlain && lookUp(OBJECT_MEMBERS, access.name.text, count);
  if (plain && count !== undefined)
    return translate(
      access,
      plain,
      `This is a plain object, not a Map or an array, so it has no ${code(access.name)} method.`,
    );
  const universal = NO_MEMBER.includes(error.code) && lookUp(UNIVERSAL_MEMBERS, access.name.text, count);
  return universal ? translate(access, universal, `This value has no ${code(access.name)}.`) : undefined;
}

export const MEMBERS: Entry[] = [
  [NO_MEMBER, changedReadonly],
  [
    [...NO_MEMBER, 2554],
    ({ node }) => {
      const access = closest(node, ts.isCallExpression)?.expression;
      const owner =
        accessOf(node)?.expression ?? (access && ts.isPropertyAccessExpression(access) ? access.expression : undefined);
      return (
        owner &&
        ts.isIdentifier(owner) &&
        /^(String|Math|Object|Array|Set|Map|Number)$/.test(owner.text) &&
        foreignName(owner)
      );
    },
  ],
  [NO_MEMBER, foreignMember],
  [NO_MEMBER, renamedMember],
  [[...NO_MEMBER, 2349], objectMember],
  [
    NO_MEMBER,
    ({ node, quoted }) =>
      /^get(Key|Value)$/.test(node.getText()) &&
      quoted[1]?.startsWith('[') &&
      'An entry is a pair. Take it apart: `const [key, value] = entry`.',
  ],
  [
    [2349, 6234],
    async (site) => {
      const access = accessOf(site.node) ?? site.node;
      const call = callOf(access);
      if (!call) return undefined;
      const type = await typeText(site, access);
      if (/=>/.test(type) && type.includes('|'))
        return `Only some of what ${code(access)} can be is a function. Test first, with \`typeof ${access.getText()} === 'function'\`.`;
      if (call.arguments.length === 0 && ts.isPropertyAccessExpression(access)) {
        return {
          message: `${code(access.name)} is a property, not a method. Leave out the \`()\`.`,
          edits: [{ start: access.end, end: call.end, text: '' }],
        };
      }
      const isIndexed = call.arguments.length === 1 && (await familyOf(site, access)) === 'array';
      return isIndexed
        ? `${code(access)} is an array. Reach an item with square brackets.`
        : `${code(access)} has the type ${code(type)}, which is not a function. Leave out the call, or give it a function type such as \`(value: T) => R\`.`;
    },
  ],
  [
    [2554, 2345, 2684],
    async (site) => {
      const call = closest(site.node, ts.isCallExpression);
      if (!call || !ts.isPropertyAccessExpression(call.expression)) return undefined;
      const { name, expression } = call.expression;
      const family = await familyOf(site, expression);
      if (family === 'function' && name.text === 'apply')
        return translate(call.expression, '$0($*)', 'A function is called directly, without `apply`.');
      if (site.error.code !== 2554) return undefined;
      if (family === 'map' && name.text === 'get' && call.arguments.length === 2)
        return translate(call.expression, '($0.get($1) ?? $2)', '`get` takes no default.');
      if (family === 'array' && name.text === 'pop')
        return '`pop()` takes no position. `shift()` removes the first item, and `splice(index, 1)` any other.';
      return (
        family === 'string' &&
        name.text === 'split' &&
        '`split` needs a separator. For any white space, write `trim().split(/\\s+/)`.'
      );
    },
  ],
  [
    [...BAD_OPERAND, ...MISFIT, 2367, 2774],
    async (site) => {
      const value = valueAt(site);
      const sides = ts.isBinaryExpression(value) && operatorOf(value) !== '=' ? [value.left, value.right] : [value];
      for (const side of sides.filter((each) => ts.isPropertyAccessExpression(each) || ts.isIdentifier(each))) {
        const wantsFunction =
          MISFIT.includes(site.error.code) && !/^(number|string|boolean|[A-Z])(\[\])?$/.test(site.quoted[1] ?? '');
        if (!wantsFunction && (await typeText(site, side)).startsWith('() =>'))
          return {
            message: `${code(side)} is a function. Call it to get its result: ${code(`${side.getText()}()`)}.`,
            edits: suffix(side, '()'),
          };
      }
      return undefined;
    },
  ],
  [
    [7052, 7053, 7015],
    async (site) => {
      const lookup = closest(site.node, ts.isElementAccessExpression);
      const family = lookup && (await familyOf(site, lookup.expression));
      if (family === 'set')
        return 'A Set has no positions. Test with `has`, loop with `for...of`, or spread it into an array.';
      if (!lookup || family !== 'map') return undefined;
      const [map, key] = [lookup.expression.getText(), lookup.argumentExpression.getText()];
      return `Square brackets do not reach into a Map. Read with ${code(`${map}.get(${key})`)}, and write with ${code(`${map}.set(${key}, value)`)}.`;
    },
  ],
  [
    [2542],
    async (site) => {
      const items = closest(site.node, ts.isElementAccessExpression)?.expression;
      if (!items) return undefined;
      const family = await familyOf(site, items);
      if (family === 'string') return 'A string never changes. Build a new one, with `slice` and `+`.';
      return `${code(items)} is read-only. Change a copy: ${code(family === 'array' ? `const copy = [...${items.getText()}]` : `const copy = { ...${items.getText()} }`)}.`;
    },
  ],
  [
    [2540],
    ({ node }) => {
      const owner = accessOf(node)?.expression.getText();
      return owner === 'this'
        ? `${code(node)} cannot be assigned here: it is \`readonly\`, or a getter with no setter. If it must change, take \`readonly\` off, or assign to the field behind the getter.`
        : `${code(node)} is read-only. Make a changed copy instead${node.getText() === 'length' ? ', as with `slice`' : `: \`{ ...${owner}, ${node.getText()}: value }\``}.`;
    },
  ],
  [
    [4104, 2345, 2322],
    (site) =>
      /is 'readonly' and cannot be assigned to the mutable type/.test(site.error.message) &&
      `A read-only array cannot go where it could be changed. Hand over a copy, as in ${code(`[...${site.error.code === 4104 || site.quoted[0]?.startsWith('readonly') ? valueAt(site).getText() : 'items'}]`)}, or make the receiving type \`readonly\` too.`,
  ],
  [
    [2550],
    ({ node }) =>
      `${code(node)} is newer than the library that this kata uses. Do the same with a loop, or with older methods.`,
  ],
];
