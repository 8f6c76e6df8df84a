import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { referenceText } from '../against-task.js';
import { translate } from '../templates.js';
import { code, replace, spanOf, suffix } from '../tip.js';
import { accessOf, callOf, declarationOf, operatorOf, originOf } from '../tree.js';
import { staysUnfit } from './fits.js';
import { BAD_OPERAND, callAt, type Entry, familyOf, MISFIT, typeText, valueAt } from './site.js';

/** A property that is called, a method that is not, and a lookup in the wrong brackets. */
export const CALLS: Entry[] = [
  [
    [2349, 6234],
    async (site) => {
      const access = accessOf(site.node) ?? site.node;
      const call = callOf(access);
      if (!call) return undefined;
      if (access.getText() === 'this')
        return 'A class has one constructor, so there is no `this(...)`. Give its parameters default values instead.';
      const type = await typeText(site, access);
      if (
        type.startsWith(`{ ${access.getText()}: (`) &&
        site.files.some(({ file }) => file.text.includes(`export default { ${access.getText()} }`))
      )
        return `${code(`export default { ${access.getText()} }`)} exports an object that holds the function. Leave the braces out there.`;
      if (site.nodes.some((each) => ts.isNamespaceImport(each) && each.name.text === access.getText()))
        return `${code(`* as ${access.getText()}`)} is an object with all that the file exports. Import a default export by a bare name, and a named one in braces.`;
      if (/=>/.test(type) && type.includes('|'))
        return `Only some of what ${code(access)} can be is a function. Test first, with \`typeof ${access.getText()} === 'function'\`.`;
      if (/^(never|unknown|object|\{\})/.test(type)) return undefined;
      if (call.arguments.length === 0 && ts.isPropertyAccessExpression(access)) {
        return {
          message: `${code(access.name)} is a property, not a method. Leave out the \`()\`.`,
          edits: [{ start: access.end, end: call.end, text: '' }],
        };
      }
      const isIndexed = call.arguments.length === 1 && (await familyOf(site, access)) === 'array';
      return isIndexed && `${code(access)} is an array. Reach an item with square brackets.`;
    },
  ],
  [
    [2554, 2345, 2684],
    async (site) => {
      const call = callAt(site);
      if (!call || !ts.isPropertyAccessExpression(call.expression)) return undefined;
      const { name, expression } = call.expression;
      const family = await familyOf(site, expression);
      if (
        family === 'function' &&
        name.text === 'apply' &&
        !/^(this|null|undefined)$/.test(call.arguments?.[0]?.getText() ?? '')
      )
        return translate(call.expression, '$0($*)', 'A function is called directly, without `apply`.');
      if (site.error.code !== 2554) return undefined;
      if (family === 'map' && name.text === 'get' && call.arguments?.length === 2)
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
        if (!wantsFunction && (await typeText(site, side)).startsWith('() =>')) {
          // A name that was taken out of something may have become a function anywhere before.
          if (ts.isBindingElement(declarationOf(side, site.nodes) ?? side)) return undefined;
          const [signature] = await (await site.checker.getTypeAtLocation(side)).getCallSignatures();
          const isMisfit = MISFIT.includes(site.error.code) && side === value;
          if (isMisfit && (await staysUnfit(site, side, await signature?.getReturnType()))) return undefined;
          const origin = originOf(side, site.nodes);
          const named = ts.isPropertyAccessExpression(origin) ? origin : side;
          const member = ts.isPropertyAccessExpression(named) && named.name.text;
          if (
            member &&
            referenceText(site.kata).includes(`get ${member}(`) &&
            site.nodes.some((each) => ts.isMethodDeclaration(each) && each.name.getText() === member)
          )
            return `${code(member)} is a method, and is read here as a property. With \`get\` before its name where it is declared, it is one.`;
          return {
            message: `${code(named)} is a function. Call it to get its result: ${code(`${named.getText()}()`)}.`,
            at: spanOf(named),
            edits: suffix(named, '()'),
          };
        }
      }
      return undefined;
    },
  ],
  [
    [2538, 7052, 7053, 7015],
    async (site) => {
      const lookup = closest(site.node, ts.isElementAccessExpression);
      const family = lookup && (await familyOf(site, lookup.expression));
      if (family === 'iterator')
        return 'An iterable has no positions. Loop over it with `for...of`, or spread it into an array first.';
      if (family === 'set')
        return 'A Set has no positions. Test with `has`, loop with `for...of`, or spread it into an array.';
      if (!lookup || family !== 'map') return undefined;
      const [map, key] = [lookup.expression.getText(), lookup.argumentExpression.getText()];
      if (ts.isDeleteExpression(lookup.parent))
        return {
          message: 'A Map has a `delete` method of its own.',
          edits: replace(lookup.parent, `${map}.delete(${key})`),
        };
      if (site.error.code === 2538 && site.quoted[0]?.startsWith('['))
        return `A loop over a Map gives \`[key, value]\` pairs, and square brackets do not reach into a Map. Its values alone are ${code(`${map}.values()`)}.`;
      return `Square brackets do not reach into a Map. Read with ${code(`${map}.get(${key})`)}, and write with ${code(`${map}.set(${key}, value)`)}.`;
    },
  ],
];
