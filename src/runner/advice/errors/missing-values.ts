import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { referenceText, retyping } from '../against-task.js';
import { code, replace, suffix, type Tip } from '../tip.js';
import { isNameOrProperty, operatorOf, unwrapped } from '../tree.js';
import { presentType, staysUnfit } from './fits.js';
import { type Entry, MAY_BE_MISSING, MISFIT, misfits, type Site, valueAt } from './site.js';
import { earlierTest, isTypeParameter, missingValue, nullForUndefined } from './why-missing.js';

/** `a?.b.c`, where it is `b` that may be missing. */
function misplacedGuard({ node }: Site): Tip | undefined {
  const next = node.parent;
  if (!ts.isPropertyAccessExpression(node) || !node.questionDotToken || !ts.isPropertyAccessExpression(next))
    return undefined;
  return operatorOf(next.parent) === '??'
    ? {
        message: `\`?.\` guards only what stands before it. It is ${code(node.name)} that may be missing, so it needs \`?.\` after it.`,
        edits: suffix(node, '?'),
      }
    : undefined;
}

export const MISSING_VALUES: Entry[] = [
  [MAY_BE_MISSING, misplacedGuard],
  [[...MISFIT, ...MAY_BE_MISSING], nullForUndefined],
  [
    [2375, 2379, 2412],
    ({ error }) =>
      error.message.includes("'undefined' is not assignable") &&
      'Under `exactOptionalPropertyTypes`, an optional property is there with a value, or not there at all: it cannot hold `undefined`. Leave the key out when there is no value, and keep the type as it is.',
  ],
  [
    MAY_BE_MISSING,
    (site) =>
      missingValue(site, unwrapped(site.node), /'undefined'/.test(site.error.message) ? 'undefined' : 'null').then(
        (message) =>
          /'null' or 'undefined'/.test(site.error.message) ? message.replace('!== undefined', '!= null') : message,
      ),
  ],
  [
    [...MISFIT, 2488, 2538],
    async (site) => {
      const value = valueAt(site);
      if (site.error.code === 2538) return site.quoted[0] === 'undefined' && missingValue(site, value, 'undefined');
      if (site.error.code === 2488) {
        const [, absent] = /\| (undefined|null)$/.exec(site.quoted[0] ?? '') ?? [];
        const holder = ts.isArrayBindingPattern(value) && closest(value, ts.isVariableDeclaration)?.initializer;
        return absent && missingValue(site, holder || value, absent);
      }
      const pairs = misfits(site);
      const { from = '', to = '' } = pairs[0] ?? {};
      const other = from === 'null' ? 'undefined' : 'null';
      if (/^(null|undefined)$/.test(from) && to.endsWith(`| ${other}`)) return otherMissing(site, value, from, other);
      if (from === 'null' || from === 'undefined') {
        if (isNameOrProperty(value) && value.getText() !== from)
          return (
            earlierTest(site, value) !== undefined &&
            `Here ${code(value)} can only be \`${from}\`. Check which way round the test before it is.`
          );
        const way = ts.isReturnStatement(site.node)
          ? 'See what the task wants when there is no value to give.'
          : retyping(
              site.kata,
              new RegExp(`\\| ${from}`),
              `If it must be able to hold \`${from}\`, its declared type needs \`| ${from}\`.`,
            );
        return `${code(to)} does not include \`${from}\`: unlike in Java, a type has a missing value only if it says so. ${way}`.trim();
      }
      const missing = ['undefined', 'null'].find((each) => from.includes(`| ${each}`) && !to.includes(`| ${each}`));
      if (!missing || (to === 'boolean' && !from.startsWith('boolean'))) return undefined;
      if (ts.isConditionalExpression(value) && from.endsWith(`| ${missing}`))
        return `One branch gives \`${missing}\`, which ${code(to)} does not include. See what the task wants in that case.`;
      if (from.endsWith(`| ${missing})[]`))
        return `Some items may be \`${missing}\`. Test each before it goes in, and do what the task asks for when one is missing.`;
      if (!new RegExp(`\\| ${missing}( \\| undefined)?$`).test(from) || from.includes('=>')) return undefined;
      // Ruling the missing value out is no remedy if what is left does not fit either.
      if (await staysUnfit(site, value, await presentType(site, value))) return undefined;
      if (missing === 'null' && to.endsWith('| undefined'))
        return 'This may be `null`, and the type wants `undefined` for a missing value. `?? undefined` turns the one into the other.';
      if (to.endsWith('| null'))
        return 'This may be `undefined`, and the type wants `null` for a missing value. Add `?? null`.';
      return pairs.at(-1)?.from === missing || isTypeParameter(to) ? missingValue(site, value, missing, to) : undefined;
    },
  ],
  [
    [5076],
    ({ node }) => `\`??\` cannot be mixed with \`&&\` or \`||\` as they stand. Put parentheses round ${code(node)}.`,
  ],
  [
    [2869, 2871, 2881],
    ({ node }) =>
      operatorOf(node) !== '' &&
      '`??` binds more loosely than arithmetic and comparisons. Put the value that may be missing in parentheses with its default.',
  ],
];

/** Either the value or the type has the wrong one of the two. The reference shows which. */
function otherMissing({ kata }: Site, value: ts.Node, given: string, declared: string): Tip {
  const reference = referenceText(kata);
  if (reference.includes(given) && !reference.includes(declared))
    return {
      message: `\`${given}\` and \`${declared}\` are two different values. The type says \`${declared}\`: check that against the task.`,
    };
  return {
    message: `The missing value here is \`${declared}\`, not \`${given}\`: they are two different values.`,
    edits: value.getText() === given ? replace(value, declared) : undefined,
  };
}
