import * as ts from 'typescript/ast';
import { IndexKind, SymbolFlags, type Type } from 'typescript/async';
import { closest } from '../../compiler/syntax.js';
import { FAMILY_NAMES, FOREIGN_MEMBERS, OBJECT_MEMBERS, UNIVERSAL_MEMBERS } from '../foreign-members.js';
import { foreignName } from '../foreign-names.js';
import { lookUp, translate } from '../templates.js';
import { code, inside, replace, type Tip } from '../tip.js';
import { accessOf, callOf, isAsync, isFunction } from '../tree.js';
import { presentType } from './fits.js';
import { callAt, type Entry, familyOf, NO_MEMBER, type Site, typeText, unnarrowed } from './site.js';

async function foreignMember(site: Site): Promise<Tip | undefined> {
  const access = accessOf(site.node);
  if (!access) return undefined;
  const { expression, name } = access;
  const family = await familyOf(site, expression);
  const template = family && lookUp(FOREIGN_MEMBERS[family], name.text, callOf(access)?.arguments.length);
  if (!family || !template) return undefined;
  // A bare `Iterable` or `Iterator` has none of the helper methods.
  const isBare =
    family === 'iterator' && /^(Iterable|Iterator|IterableIterator)</.test(await typeText(site, expression));
  const tip = translate(
    access,
    isBare ? template.replace(/^\$0\./, () => 'Iterator.from($0).') : template,
    `${FAMILY_NAMES[family]} has no ${code(name)}.`,
  );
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

/** Java calls a function through the one method of its interface, whatever that is named. */
async function functionalMethod(site: Site): Promise<Tip | undefined> {
  const access = accessOf(site.node);
  const given = access && callOf(access)?.arguments;
  if (
    !access ||
    !given?.length ||
    given.some(isFunction) ||
    access.name.text in [] ||
    access.name.text in Map.prototype ||
    (await familyOf(site, access.expression)) !== 'function'
  )
    return undefined;
  const [signature] = await (await presentType(site, access.expression)).getCallSignatures();
  return (await signature?.getParameters())?.length === given.length
    ? translate(access, '$0($*)', `${code(access.expression)} is a function, and is called directly.`)
    : undefined;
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

/** An object whose properties are all of one type, such as a `Record` under another name. */
async function holdsOnlyData({ checker }: Site, type: Type): Promise<boolean> {
  const properties = type.isUnionType() || type.isTypeParameter() ? [] : await checker.getPropertiesOfType(type);
  if (properties.some(({ flags }) => flags & SymbolFlags.Method)) return false;
  const types = await Promise.all(
    properties.map(async (each) => checker.typeToString(await checker.getTypeOfSymbol(each))),
  );
  return types.length > 1 && new Set(types).size === 1;
}

async function objectMember(site: Site): Promise<Tip | undefined> {
  const { node, checker, error } = site;
  const access = accessOf(node) ?? (ts.isPropertyAccessExpression(node) ? node : undefined);
  if (!access) return undefined;
  const type = await checker.getTypeAtLocation(access.expression);
  const count = callOf(access)?.arguments.length;
  const isDictionary =
    (await checker.getIndexInfoOfType(type, IndexKind.String)) !== undefined ||
    (error.code === 2339 && (await holdsOnlyData(site, type))) ||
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
  if (!universal) return undefined;
  return {
    ...translate(access, universal, `This value has no ${code(access.name)}.`),
    explains: ({ message }) => message.startsWith(`Property '${access.name.text}'`),
  };
}

/** In a method of an object literal, `this` is that object, where a Java inner class would reach the outer one. */
function innerThis({ node }: Site): Tip | undefined {
  const method = closest(node, ts.isMethodDeclaration);
  const isOuter = (closest(node, ts.isClassDeclaration)?.members ?? [])
    .flatMap((member): readonly ts.Node[] => (ts.isConstructorDeclaration(member) ? member.parameters : [member]))
    .some((member) => (member as ts.PropertyDeclaration).name?.getText() === node.getText());
  if (
    !method ||
    !isOuter ||
    !ts.isObjectLiteralExpression(method.parent) ||
    accessOf(node)?.expression.getText() !== 'this'
  )
    return undefined;
  const way = method.asteriskToken
    ? 'Keep the outer one in a `const` before the object, and use that.'
    : `An arrow function keeps the outer one: ${code(`${method.name.getText()}: ${isAsync(method) ? 'async ' : ''}(${method.parameters.length ? '...' : ''}) => { ... }`)}.`;
  return {
    message: `In a method of an object literal, \`this\` is that object, not the instance of the class around it. ${way}`,
  };
}

export const MEMBERS: Entry[] = [
  [[...NO_MEMBER, 18016], innerThis],
  [
    [...NO_MEMBER, 2554],
    (site) => {
      const { node } = site;
      const access = site.error.code === 2554 ? callAt(site)?.expression : undefined;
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
  [[2339], functionalMethod],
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
    NO_MEMBER,
    ({ node, quoted: [name = '', type = ''] }) =>
      /^Promise(Settled|Rejected|Fulfilled)Result/.test(type) &&
      !/^(value|reason)$/.test(name) &&
      accessOf(node) &&
      "A settled result has a `status`, and then a `value` if that is `'fulfilled'`, or else a `reason`. Keep it in a `const`, and test its `status` first.",
  ],
  [
    [2339],
    ({ node }) => {
      const [inner, outer] = [accessOf(node), node.parent.parent];
      if (node.getText() !== 'Symbol' || !inner || !ts.isPropertyAccessExpression(outer)) return undefined;
      const text = `${inner.expression.getText()}[Symbol.${outer.name.text}]`;
      return {
        message: `A member that is named by a symbol is reached in square brackets: ${code(text)}.`,
        edits: replace(outer, text),
      };
    },
  ],
  [
    [2339],
    ({ node }) =>
      node.getText() === 'this' && {
        message:
          'There is no `Outer.this`. In an arrow function, plain `this` is still the outer one: write the inner method as `name: () => { ... }`.',
        explains: ({ code: number }) => number === 18016,
      },
  ],
  [[2550], ({ node }) => `${code(node)} is newer than the library that this kata uses.`],
];
