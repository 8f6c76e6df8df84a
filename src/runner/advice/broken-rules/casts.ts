import * as ts from 'typescript/ast';
import type { Kata } from '../../../kata/kata.js';
import { closest } from '../../compiler/syntax.js';
import { retyping } from '../against-task.js';
import { code } from '../tip.js';
import {
  declarationOf,
  functionAround,
  isCollectionLiteral,
  isInGeneric,
  isNameOrProperty,
  methodCall,
  originOf,
  unwrapped,
} from '../tree.js';
import { type Cast, declaredType, KNOWN_CASTS, type WayRoundCast } from './known-casts.js';

/** Ends a sentence. In generic code, `undefined` may be an item like any other. */
export const keepAndTest = (node: ts.Node): string =>
  `keep the result in a \`const\`, and test that.${isInGeneric(node) ? ' But if an item may itself be `undefined`, that test would turn it away: keep each item in a box, `{ item }`, and test the box.' : ''}`;

const PRIMITIVE = /^(string|number|boolean)$/;

const codeBefore = (node: ts.Node): string => node.getSourceFile().text.slice(functionAround(node)?.pos ?? 0, node.pos);

const searchFor = (text: string, list: string | undefined): string =>
  `Search in a way that gives back a typed item: ${code(`${list}.find((item) => item === ${text})`)}.`;

/** The first that has something to say speaks. */
const TABLE: WayRoundCast[] = [
  ...KNOWN_CASTS,
  ({ node, text, type }) =>
    codeBefore(node).includes(`${text} instanceof ${type})`) &&
    `Unlike in Java, \`instanceof\` changes the type of ${code(text)} itself. Where that test has passed, leave the cast out.`,
  ({ node, origin, text, type }) => {
    const file = node.getSourceFile().text;
    const alias = new RegExp(`\\btype ${/^\w*/.exec(type)?.[0]}\\b[^;]*`).exec(file)?.[0];
    const [, omitted = ''] = /\bOmit<\w+, ([^<>]+)>/.exec(`${type} ${alias}`) ?? [];
    const listed = /^\w+$/.test(omitted) ? new RegExp(`\\btype ${omitted} = [^;]*`).exec(file)?.[0] : omitted;
    const keys = listed?.match(/(?<=')\w+(?=')/g);
    const isWhole = ts.isIdentifier(origin) || /^\{ *\.\.\.\w+ *\}$/.test(origin.getText());
    return (
      keys != null &&
      isWhole &&
      !/\bdelete |, \.\.\.\w+ *\} *=/.test(codeBefore(node)) &&
      `A cast removes nothing from the object. To leave properties out, take it apart, and go on with the rest: ${code(`const { ${keys.join(', ')}, ...rest } = ${text}`)}.`
    );
  },
  ({ node, value, text }) => {
    const [, list] =
      (ts.isIdentifier(value) &&
        new RegExp(`([\\w.]+)\\.(?:some\\(.*=== |includes\\()${text}\\)`).exec(codeBefore(node))) ||
      [];
    return list && `A yes from ${code(list)} does not narrow ${code(text)}. ${searchFor(text, list)}`;
  },
  ({ node, text }) => {
    const { method = '', receiver, call } = methodCall(node.parent) ?? {};
    return call?.arguments[0] === node && /^(includes|indexOf)$/.test(method) && searchFor(text, receiver?.getText());
  },
  ({ property, text, type }) =>
    property &&
    /^(any$|\{|Record<)/.test(type) &&
    `Prove that it has the property: ${code(`typeof ${text} === 'object' && ${text} !== null`)}, and then ${code(`'${property}' in ${text}`)}. After that you can read it.`,
  ({ user, value, text, type }) =>
    type.endsWith('[]') &&
    isNameOrProperty(value) &&
    (ts.isPropertyAccessExpression(user) || ts.isElementAccessExpression(user)) &&
    `Test it instead: ${code(`Array.isArray(${text})`)} shows that it is an array. If the type of its items is not known, test those too.`,
  ({ user }) =>
    ts.isElementAccessExpression(user) &&
    `A lookup needs no cast if the key's type is \`keyof\` the type of ${code(user.expression.getText().replace(/^\((.*?) as .*/s, '$1'))}. For an object of unknown shape, \`Object.entries\` gives the keys with their values.`,
  ({ node, value, text }) =>
    ts.isIdentifier(value) &&
    new RegExp(`(?<!Number\\.)\\b(is|assert|ensure)[A-Z]\\w*\\(${text}\\)`).test(
      functionAround(node)?.getText() ?? '',
    ) &&
    'Where a guard has said yes, the value has the type that the guard names after `is`. Leave the cast out; if that does not compile, look at that return type.',
  ({ node, value }) => {
    const [, tested] =
      /(?<!Number\.)\bis[A-Z]\w*\((\w+)\)/.exec(ts.isCallExpression(value) ? codeBefore(node) : '') ?? [];
    return (
      tested &&
      `Your guard has tested ${code(tested)}, not this new result. If it is the same value, use ${code(tested)}. If not, test this one too.`
    );
  },
  ({ value, type }) =>
    ts.isNewExpression(value) &&
    value.expression.getText() === 'Array' &&
    type.endsWith('[]') &&
    `Unlike in Java, an array can be made for any type: ${code(`new Array<${type.slice(0, -2)}>(${value.arguments?.[0]?.getText() ?? ''})`)}.`,
  ({ node, value, text }) =>
    ts.isElementAccessExpression(value) &&
    codeBefore(node).includes(`(${text}.`) &&
    `A test of ${code(text)} does not narrow it while the index can change. Put it in a \`const\` first, and test and use that.`,
  ({ maker }) =>
    maker === 'JSON.parse' &&
    'Parsed text can hold anything. Keep it as `unknown`, test each field with `in` and `typeof`, and build the result from the fields that you tested.',
  ({ declared, text, type }) =>
    declared &&
    (ts.isCatchClause(declared.parent) || declared.getText().endsWith(': unknown')) &&
    /^[A-Z]\w+$/.test(type) &&
    `Test it instead. For a class, write ${code(`${text} instanceof ${type}`)}. For any object with the right property, test \`typeof\` for \`'object'\`, rule out \`null\`, and use \`in\`.`,
  ({ node, maker, type }) =>
    /^Object\.(keys|entries)$/.test(maker) &&
    !type.includes('[string,') &&
    `An object may have more keys than its type lists, so ${code(maker)} gives plain strings. ${isInGeneric(node) ? 'On a generic type, `for...in` gives keys that have its type.' : 'If the keys are known, write them in a list of your own, with the type `keyof`.'}`,
  ({ node, maker, type }) =>
    /\.(get|pop|shift|at|find)$/.test(maker) &&
    !/^(any|unknown)$/.test(type) &&
    `If this only hides \`undefined\`, ${keepAndTest(node)} If the value could be of another type, test that with \`typeof\`, \`instanceof\` or a guard.`,
  ({ maker, type }) =>
    maker.endsWith('.filter') &&
    type.endsWith('[]') &&
    `Let the test of \`filter\` say what it proves: ${code(`(item): item is ${type.slice(0, -2)} => ...`)}.`,
  ({ kata, node, property, type }) => {
    const [open, other] =
      closest(node, ts.isFunctionDeclaration)?.typeParameters?.filter(({ constraint }) => !constraint) ?? [];
    return (
      property &&
      open &&
      !other &&
      retyping(
        kata,
        /<\w+ extends /,
        `If every ${code(open.name)} must have ${code(property)}, say so where it is declared: ${code(`<${open.name.text} extends ${type}>`)}.`,
      )
    );
  },
  // The way through `unknown` is taken for a value that is known to be something else.
  ({ value, type }) =>
    PRIMITIVE.test(type) &&
    ts.isAsExpression(value) &&
    `A cast does not convert, and neither do two. The function that does is \`${type.replace(/./, (letter) => letter.toUpperCase())}(...)\`.`,
  ({ value, text, type }) =>
    PRIMITIVE.test(type) &&
    (isNameOrProperty(value)
      ? `A cast does not convert. If it may be a ${type}, test that: inside ${code(`if (typeof ${text} === '${type}')`)} it has that type.`
      : `A cast does not convert. If this may be a ${type}, keep it in a \`const\`, and test that with \`typeof\`.`),
  ({ property, text, type }) =>
    property &&
    /^\w*Error$/.test(type) &&
    `Test it instead: inside ${code(`if (${text} instanceof ${type})`)} it has that type.`,
  ({ property, text, type }) =>
    property &&
    `Test that it is a ${code(type)} instead: by its tag field, with \`instanceof\` for a class, or with ${code(`'${property}' in ${text}`)}. Inside that test it has the type.`,
  ({ value, text, type }) =>
    isCollectionLiteral(value) &&
    (/\bany\b/.test(type) || (/^[A-Z]$/.test(type) && text.includes('...'))) &&
    'Leave the cast out. If that does not compile, the error says where this value and the type that is wanted differ.',
  ({ kata, value, text, type }) =>
    isCollectionLiteral(value) &&
    // An empty object fits few types, with or without the cast.
    (text !== '{}' || /^(Partial<|Record<(string|number),|\{ \[\w+:)/.test(type)) &&
    (kata.require?.includes('satisfies')
      ? `Write ${code(`satisfies ${type}`)} in its place: that checks the value, and keeps its exact type.`
      : `Leave the cast out, and declare the type where the value is kept. Then the compiler checks that it has all that ${code(type)} promises.`),
  ({ node }) => {
    const guard = functionAround(node)?.parameters.find((each) => / is \w+$/.test(each.type?.getText() ?? ''));
    return (
      guard &&
      `Check each value with a guard, such as ${code(guard.name)}: where it has said yes, the value has its type.`
    );
  },
  ({ type }) =>
    PRIMITIVE.test(type.replace(/\[\]$/, '')) &&
    `Test the items with ${code(`(item) => typeof item === '${type.slice(0, -2)}'`)}: in \`every\` if all must pass, and in \`filter\` if the others are to be left out.`,
  (cast) =>
    declaredType(cast) === 'string' &&
    /^'.*'$/.test(cast.type) &&
    `Compare ${code(cast.text)} with each allowed value instead. Where one of those tests has passed, it has the narrow type.`,
];

export function withoutCast(at: ts.Node, nodes: ts.Node[], kata: Kata): string | undefined {
  const node = closest(at, ts.isAssertionExpression);
  if (!node) return undefined;
  const value = unwrapped(node.expression);
  const user = ts.isParenthesizedExpression(node.parent) ? node.parent.parent : node.parent;
  const origin = originOf(value, nodes);
  // No test makes a property writable.
  const isWritten = user.parent.getText().startsWith(`${user.getText()} = `);
  const cast: Cast = {
    ...{ kata, node, value, user, origin, text: value.getText(), type: node.type.getText() },
    property: ts.isPropertyAccessExpression(user) && !isWritten ? user.name.text : undefined,
    maker: ts.isCallExpression(origin) ? origin.expression.getText() : '',
    declared: declarationOf(value, nodes),
  };
  return TABLE.map((entry) => entry(cast)).find(Boolean) || undefined;
}
