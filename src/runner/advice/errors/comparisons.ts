import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { converting, retyping } from '../against-task.js';
import { code, replace, spanOf, suffix } from '../tip.js';
import { operatorOf } from '../tree.js';
import { type Entry, familyOf, typeText, unnarrowed } from './site.js';

/** Tests that can never hold. */
export const COMPARISONS: Entry[] = [
  [
    [2678],
    async (site) => {
      const { node, checker } = site;
      const subject = closest(node, ts.isSwitchStatement)?.expression;
      if (!subject || !ts.isStringLiteral(node)) return undefined;
      const union = await checker.getTypeAtLocation(subject);
      for (const tag of await checker.getPropertiesOfType(union)) {
        if (!(await checker.typeToString(await checker.getTypeOfSymbol(tag))).includes(`"${node.text}"`)) continue;
        return {
          message: `${code(subject)} is an object, and a case compares values. Switch on its tag, ${code(tag.name)}.`,
          at: spanOf(subject),
          edits: suffix(subject, `.${tag.name}`),
          explains: (error) => error.code === 2678 || unnarrowed(site, subject)(error),
        };
      }
      return undefined;
    },
  ],
  [
    [2358, 2322, 2872],
    async (site) => {
      const node = site.error.code === 2872 ? site.node.parent : site.node;
      const test = node.parent;
      if (
        !ts.isPrefixUnaryExpression(node) ||
        !ts.isBinaryExpression(test) ||
        !/^in(stanceof)?$/.test(operatorOf(test))
      )
        return undefined;
      const family = operatorOf(test) === 'in' && (await familyOf(site, test.right));
      if (family === 'array' || family === 'set' || family === 'map')
        return `\`in\` asks for a property, not for what is inside. Write ${code(`!${test.right.getText()}.${family === 'array' ? 'includes' : 'has'}(${node.operand.getText()})`)}.`;
      return {
        message: `Here \`!\` applies to ${code(node.operand)} alone. Put the whole test in parentheses.`,
        edits: replace(test, `!(${test.getText().slice(1)})`),
        at: spanOf(test),
        explains: unnarrowed(site, operatorOf(test) === 'in' ? test.right : node.operand),
      };
    },
  ],
  [
    [2358],
    ({ node }) => `\`instanceof\` works only on objects. Test a primitive with ${code(`typeof ${node.getText()}`)}.`,
  ],
  [
    [2367, 2678],
    async (site) => {
      const {
        node,
        quoted: [left = '', right = ''],
      } = site;
      if (ts.isBinaryExpression(node) && ts.isTypeOfExpression(node.left) && ts.isStringLiteral(node.right)) {
        const value = node.left.expression.getText();
        const name = node.right.text.toLowerCase();
        const primitive = /^(int|integer|float|double|number)$/.test(name)
          ? 'number'
          : /^str(ing)?$/.test(name)
            ? 'string'
            : /^bool(ean)?$/.test(name)
              ? 'boolean'
              : /^(object|function|undefined|symbol|bigint)$/.exec(name)?.[0];
        if (primitive === node.right.text) return undefined;
        const way = primitive
          ? `\`typeof ${value} === '${primitive}'\``
          : /^(array|list)$/.test(name)
            ? `\`Array.isArray(${value})\``
            : name === 'null'
              ? `\`${value} === null\``
              : '`instanceof` for a class, or a property for other objects';
        return {
          message: `\`typeof\` never gives ${code(node.right)}. Test with ${way}.`,
          edits: primitive && !name.startsWith('int') ? replace(node.right, `'${primitive}'`) : undefined,
          explains: unnarrowed(site, node.left.expression),
        };
      }
      if (left.startsWith('"') && right.startsWith('"'))
        return `Here the value can only be ${code(site.error.code === 2678 || (ts.isBinaryExpression(node) && ts.isStringLiteral(node.left)) ? right : left)}.`;
      if (
        ts.isBinaryExpression(node) &&
        /string number|number string/.test(`${await typeText(site, node.left)} ${await typeText(site, node.right)}`)
      )
        return `A string is never equal to a number.${converting(site.kata, 'number', ' If it spells one, `Number(...)` gives that.')}`;
      return (
        [left, right].every((type) => /^([A-Z]\d?|this)$/.test(type)) &&
        retyping(
          site.kata,
          /Object\.is\(/,
          'The compiler sees no value that has both types. If they can overlap, compare with `Object.is(a, b)`.',
        )
      );
    },
  ],
];
