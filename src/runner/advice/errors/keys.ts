import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { retyping } from '../against-task.js';
import { MAPPED_TYPE } from '../habits/slips.js';
import { code, inside, replace, spanOf, suffix } from '../tip.js';
import { accessOf, declarationOf, keyLoopOf, originOf } from '../tree.js';
import { type Entry, familyOf, MISFIT, membersOf, type Site, typeParameter, typeText, valueAt } from './site.js';

async function isKeyOf({ checker }: Site, key: ts.Node, owner: ts.Node): Promise<boolean> {
  const names = (await checker.getPropertiesOfType(await checker.getTypeAtLocation(owner))).map(
    ({ name }) => `"${name}"`,
  );
  const values = await membersOf(await checker.getTypeAtLocation(key));
  return (await Promise.all(values.map((each) => checker.typeToString(each)))).every((each) => names.includes(each));
}

/** Lookups by a key, and index signatures. */
export const KEYS: Entry[] = [
  [
    MISFIT,
    (site) => {
      return (
        site.quoted[0] === 'string[]' &&
        /^Object\.keys\(\w+\)$/.test(valueAt(site).getText()) &&
        '`Object.keys` gives plain strings, as an object may have more keys than its type lists.'
      );
    },
  ],
  [
    [2339],
    async (site) => {
      const access = accessOf(site.node);
      const key = declarationOf(site.node, site.nodes)?.name;
      if (!access || !key || !(await isKeyOf(site, key, access.expression))) return undefined;
      const text = `${access.expression.getText()}[${key.getText()}]`;
      return {
        message: `A dot takes the name as it stands. To use the key that is in ${code(key)}, write ${code(text)}.`,
        edits: replace(access, text),
      };
    },
  ],
  [
    [2345],
    ({ node, nodes, kata }) => {
      const declares = (own: ts.InterfaceDeclaration): boolean =>
        ts.isStringLiteral(node) && own.members.some((member) => member.getText().split(/\W/)[0] === node.text);
      const own = kata.allow.ambient ? nodes.filter(ts.isInterfaceDeclaration).find(declares) : undefined;
      return (
        own && {
          message:
            "This interface adds nothing to the other file's. To merge, it needs the very same name, and must stand inside `declare module './that-file.js' { ... }`.",
          at: spanOf(own.name),
        }
      );
    },
  ],
  [
    [7053, 2536, 7015],
    async (site) => {
      const { node, quoted, nodes } = site;
      if (ts.isIndexedAccessTypeNode(node)) {
        const { indexType: key, objectType: owner } = node;
        if (ts.isTypeReferenceNode(key) && key.typeArguments && typeParameter(site, owner.getText()))
          return retyping(
            site.kata,
            /& keyof|extends keyof \w+\s+\?/,
            `The compiler cannot tell that ${code(key)} is a key of ${code(owner)}. ${code(`${key.getText()} & keyof ${owner.getText()}`)} is one for certain.`,
          );
        const isOpen =
          ts.isTypeReferenceNode(owner) && typeParameter(site, key.getText()) && !closest(node, ts.isMappedTypeNode);
        return (
          isOpen && {
            explains: ({ message }) => message === site.error.message,
            message: `${code(key)} is not known to be a key of ${code(owner)}. If it always is one, declare it so: ${code(`${key.getText()} extends keyof ${owner.getText()}`)}.`,
          }
        );
      }
      const lookup = closest(node, ts.isElementAccessExpression);
      if (!lookup) return undefined;
      const { expression, argumentExpression: key } = lookup;
      const type = await typeText(site, expression);
      if (/^(array|string)$/.test((await familyOf(site, expression)) ?? ''))
        return `A position is a number, and ${code(key)} is not.`;
      if (type === '{}' && ts.isObjectLiteralExpression(originOf(expression, nodes)))
        return `An empty \`{}\` has no keys in its type. Declare ${code(expression)} with a type that says what it will hold, such as a \`Record\` of its keys and its values.`;
      if (/^(object|\{\}|unknown)/.test(type))
        return `The type of ${code(expression)} has no known keys. If it is an object, \`Object.entries\` gives its keys with their values.`;
      const loop = declarationOf(key, nodes)?.parent.parent;
      const item = originOf(key, nodes);
      const holder = ts.isElementAccessExpression(item) ? item : loop && ts.isForOfStatement(loop) ? loop : undefined;
      const list = holder ? originOf(holder.expression, nodes) : loop;
      if (
        list &&
        ts.isArrayLiteralExpression(list) &&
        list.elements.every(ts.isStringLiteral) &&
        !(ts.isVariableDeclaration(list.parent) && list.parent.type)
      )
        return {
          message: `The items of this list have the wide type \`string\`. Put \`as const\` after it, and each keeps its own.`,
          at: spanOf(list),
          explains: inside(closest(item, ts.isBlock) ?? loop ?? list),
        };
      const [, keyed] = /^Object\.keys\((\w+)\)$/.exec(list?.getText() ?? '') ?? [];
      if (loop && keyed && type.split(/\W+/).some((name) => typeParameter(site, name)))
        return {
          message: `\`Object.keys\` gives plain strings. On a generic type, ${code(`for (const ${key.getText()} in ${keyed})`)} gives keys that have its type.`,
          explains: (error) => error.code === site.error.code && inside(loop)(error),
        };
      if (keyLoopOf(key, nodes) || list?.getText().startsWith('Object.keys('))
        return `\`Object.keys\` and \`for...in\` give plain strings, as an object may have more keys than its type lists. Use \`Object.entries(${expression.getText()})\` for the values, or loop over a list of keys that has the type \`keyof\`.`;
      if (!typeParameter(site, type))
        return retyping(
          site.kata,
          /\bkeyof\b/,
          `${code(key)} is not known to be one of the keys of ${code(expression)}. If it always is one, give it a type of just those keys, with \`keyof\`.`,
        );
      return (
        quoted.includes('string') &&
        `${code(key)} could be any \`string\`, not only a key of ${code(type)}. The type of those is ${code(`keyof ${type}`)}.`
      );
    },
  ],
  [
    [2862],
    ({ quoted: [type = ''] }) =>
      `${code(type)} may demand more of this key than its constraint does. Write through a key of the type ${code(`keyof ${type}`)}, or into a plain \`Record\`.`,
  ],
  [
    [1337, 1268],
    ({ node }) => ({
      message:
        'An index signature takes only `string`, `number` or `symbol`. For particular keys, write a mapped type, `{ [K in Keys]: Value }`, or `Record<Keys, Value>`.',
      explains: (error) => {
        const owner = closest(node, (each) => ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each));
        const isLookup = error.code === 7053 && error.message.includes(`index type '${owner?.name.text}'`);
        return isLookup || inside(closest(node, ts.isIndexSignatureDeclaration) ?? node)(error);
      },
    }),
  ],
  [
    [2411],
    () =>
      'An index signature speaks for every property, the named ones too. Widen its value type, or move the free keys into a property of their own.',
  ],
  [[7061], () => MAPPED_TYPE],
  [
    [2322, 2344],
    (site) => {
      const { node, error } = site;
      const { parent } = node.parent;
      if (!ts.isTemplateLiteralTypeSpan(parent) && !/^(Uppercase|Lowercase|(Unc|C)apitalize)</.test(parent.getText()))
        return undefined;
      const name = node.getText();
      if (/\bkeyof\b/.test(error.message))
        return {
          message: `A key may also be a number or a symbol. ${code(`${name} & string`)} keeps only the strings.`,
          edits: suffix(node, ' & string'),
        };
      const declared = typeParameter(site, name);
      return (
        declared &&
        !declared.constraint &&
        `${code(name)} could be any type, and a string is needed here. Say so where it is declared: ${code(`${name} extends string`)}.`
      );
    },
  ],
  [
    [...MISFIT, 2677],
    ({ nodes, error }) => {
      const written = nodes
        .filter(ts.isTypeOperatorNode)
        .find((each) => /^keyof \(?typeof \w+\)?$/.test(each.getText()));
      const list = `(${written?.type.getText().replace(/[()]/g, '')})[number]`;
      return (
        written &&
        /keyof (readonly )?\[/.test(error.message) && {
          message: `The keys of an array are its positions and the names of its methods. The type of its items is ${code(list)}.`,
          at: spanOf(written),
          edits: replace(written, list),
        }
      );
    },
  ],
  [
    [2538],
    ({ nodes, quoted: [type = ''] }) => {
      const alias = nodes.filter(ts.isTypeAliasDeclaration).find(({ name }) => type.split('<')[0] === name.text);
      const keys = alias && ts.isMappedTypeNode(alias.type) && alias.type.typeParameter.constraint;
      return (
        keys && {
          message: `${code(alias.name)} is the type of an object. For the union of its values, put ${code(`[${keys.getText()}]`)} after its closing brace.`,
          at: spanOf(alias.name),
        }
      );
    },
  ],
];
