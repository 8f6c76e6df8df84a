import * as ts from 'typescript/ast';
import { TypeFlags } from 'typescript/async';
import { closest } from '../../compiler/syntax.js';
import { referenceText } from '../against-task.js';
import { isForeignType, translateType } from '../java-types.js';
import { code, inside, prefix, replace, type Tip } from '../tip.js';
import { callOf, declarationOf, operatorOf } from '../tree.js';
import { type Entry, membersOf, NO_NAME, typeParameter, unnarrowed } from './site.js';

/** Types that are used as values, and values that are used as types. */
export const TYPES_AS_VALUES: Entry[] = [
  [
    [...NO_NAME, 2693, 2359],
    async (site) => {
      const test = site.node.parent;
      if (!ts.isBinaryExpression(test) || operatorOf(test) !== 'instanceof' || test.right !== site.node)
        return undefined;
      const name = site.node.getText();
      const type = isForeignType(name) && site.error.code !== 2693 ? translateType(name, () => false) : name;
      const value = test.left.getText();
      const text = /^(string|number|boolean|bigint)$/.test(type)
        ? `typeof ${value} === '${type}'`
        : type.endsWith('[]')
          ? `Array.isArray(${value})`
          : undefined;
      const isUnnarrowed = unnarrowed(site, test.left);
      const statement = closest(test, ts.isReturnStatement) ?? test;
      const explains: Tip['explains'] = (error) => isUnnarrowed(error) || inside(statement)(error);
      if (text)
        return {
          message: `\`instanceof\` needs a class, and ${code(name)} is none. Write ${code(text)}.`,
          edits: replace(test, text),
          explains,
        };
      if (name === 'object')
        return {
          message: `\`instanceof\` needs a class. Test ${code(`typeof ${value} === 'object' && ${value} !== null`)}.`,
          explains,
        };
      if (site.error.code !== 2693) return undefined;
      const members = await membersOf(
        await site.checker.getTypeAtLocation(
          site.nodes.filter(ts.isTypeAliasDeclaration).find((each) => each.name.text === name)?.type ?? site.node,
        ),
      );
      const way = typeParameter(site, name)
        ? 'Take the class, or a guard function, as a parameter, and test with that.'
        : members.every((member) => member.flags & TypeFlags.Literal)
          ? 'Compare the value with those that the type allows.'
          : 'Test a property that tells it apart instead: compare a tag field, or look for the property with `in`.';
      return {
        message: `${code(name)} is only a type, and types are gone when the code runs, so \`instanceof\` cannot see it. ${way}`,
        explains,
      };
    },
  ],
  [
    [2693],
    (site) => {
      const { node } = site;
      const name = node.getText();
      if (ts.isNewExpression(node.parent) && typeParameter(site, name)) {
        return `A type parameter is gone when the code runs, so there is no \`new ${name}()\`. Take a parameter that makes one, such as \`make: () => ${name}\` or \`type: new () => ${name}\`, and call that.`;
      }
      if (ts.isComputedPropertyName(node.parent) && /^(string|number)$/.test(name))
        return {
          message: 'An index signature gives its key a name.',
          edits: prefix(node, 'key: '),
          explains: ({ code: number }) => [1170, 1169, 7015, 7053].includes(number),
        };
      if (ts.isTypeQueryNode(node.parent) && typeParameter(site, name))
        return `\`typeof\` needs a value, and ${code(name)} is a type. The type of a class whose instances are ${code(name)} is ${code(`${/abstract new/.test(referenceText(site.kata)) ? 'abstract ' : ''}new (...args: never[]) => ${name}`)}.`;
      if (ts.isNewExpression(node.parent))
        return `${code(name)} is a type, not a class, so it has no \`new\`.${new RegExp(`interface ${name}\\b|type ${name}(<.*>)? = \\{`).test([site.source.file.text, ...Object.values(site.kata.files.given)].join()) ? ' An object of that type is written in braces, with its members.' : ''}`;
      if (/^(string|number|boolean|object)$/.test(name) && /^typeof .* [=!]==? \w+$/.test(node.parent.getText())) {
        return {
          message: `\`typeof\` gives a string, so the name needs quotes: \`'${name}'\`.`,
          edits: replace(node, `'${name}'`),
        };
      }
      if (/^(string|number|boolean)$/.test(name) && callOf(node)) {
        const converter = name.replace(/./, (letter) => letter.toUpperCase());
        return {
          message: `${code(name)} is the type. The function that converts is ${code(converter)}.`,
          edits: replace(node, converter),
        };
      }
      if (callOf(node) && site.kata.allow.cast && /\b(number|string) & /.test(site.source.file.text))
        return `${code(name)} is only a type, and cannot be called. A value gets it by a cast: ${code(`${callOf(node)?.arguments[0]?.getText() ?? 'value'} as ${name}`)}.`;
      if (ts.isPropertyAccessExpression(node.parent) && !typeParameter(site, name))
        return `${code(name)} is only a type, not an enum or a class, so it has no members when the code runs. Write the value itself, such as a string in quotes.`;
      return `${code(name)} is only a type, and types are gone when the code runs.`;
    },
  ],
  [
    [2749],
    ({ node, nodes }) => {
      const declared = declarationOf(node, nodes);
      const type = declared && ts.isParameterDeclaration(declared) ? declared.type?.getText() : undefined;
      if (type && ts.isTypePredicateNode(node.parent.parent))
        return `${code(node)} is a value, and a type must follow \`is\`.`;
      return (
        type !== undefined &&
        `${code(node)} is a parameter, and a type is needed here. ${/^[A-Z]\w*$/.test(type) ? `Its type is ${code(type)}.` : `To name the type of each call's own argument, give it a type parameter that extends ${code(type)}.`}`
      );
    },
  ],
  [
    [2749],
    ({ node }) =>
      (ts.isTypeOperatorNode(node.parent.parent) || ts.isIndexedAccessTypeNode(node.parent.parent)) && {
        message: `${code(node)} is a value, and a type is needed here. Its type is ${code(`typeof ${node.getText()}`)}.`,
        edits: prefix(node, 'typeof '),
        // Meanwhile the compiler takes the keys for those of `any`.
        explains: ({ message }) =>
          /\bsymbol\b/.test(message) ||
          message.includes("implicitly has an 'any'") ||
          message.includes('as an index type'),
      },
  ],
  [[2749], ({ node }) => `${code(node)} is a value, and only a type can stand here.`],
  [
    [2702, 2713],
    (site) => {
      const { node } = site;
      const key = ts.isQualifiedName(node.parent) && node.parent.right.text;
      return (
        key &&
        `The type of a property is written with brackets: \`${node.getText()}[${typeParameter(site, key) ? key : `'${key}'`}]\`.`
      );
    },
  ],
];
