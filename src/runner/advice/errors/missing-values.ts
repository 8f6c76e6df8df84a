import * as ts from 'typescript/ast';
import { code, replace, type Tip } from '../tip.js';
import {
  declarationOf,
  functionAround,
  isCondition,
  isNameOrProperty,
  lineOf,
  methodCall,
  operatorOf,
  originOf,
  unwrapped,
} from '../tree.js';
import { type Entry, familyOf, MAY_BE_MISSING, MISFIT, misfits, type Site, typeText, valueAt } from './site.js';

const WHEN_MISSING: Record<string, string> = {
  pop: 'the array is empty',
  shift: 'the array is empty',
  at: 'there is no item there',
  find: 'nothing matches',
  findLast: 'nothing matches',
  get: 'the key is not there',
  match: 'nothing matches',
  exec: 'nothing matches',
};

const outside = ({ parent }: ts.Node): ts.Node => (ts.isParenthesizedExpression(parent) ? outside(parent) : parent);

const isTypeParameter = (type: string): boolean => /^[A-Z]\d?$/.test(type);

/** The last condition before the value, in its function, that tests it. */
function earlierTest({ nodes }: Site, value: ts.Node): ts.Node | undefined {
  const scope = functionAround(value);
  return nodes
    .filter((each) => each.end <= value.pos && functionAround(each) === scope && each.getText() === value.getText())
    .map((each) => (/[=!]= (null|undefined)$/.test(each.parent.getText()) ? each.parent : each))
    .findLast(isCondition);
}

/** The learner has a test already, so the fault is in that test, and another would only hide it. */
function failedTest(test: ts.Node, value: ts.Node, missing: string): string {
  const other = missing === 'null' ? 'undefined' : 'null';
  return test.getText().match(`[=!]== ${other}$`)
    ? `Line ${lineOf(test)} tests for \`${other}\`, and ${code(value)} may be \`${missing}\`: they are two different values.`
    : `${code(value)} can still be \`${missing}\` here: the test on line ${lineOf(test)} does not keep that case from this line.`;
}

/** Why a value may be missing, from where it came, and how to deal with that. `wanted` is the type that it must be. */
async function missingValue(site: Site, value: ts.Node, missing: string, wanted = ''): Promise<string> {
  const tested = isNameOrProperty(value) && earlierTest(site, value);
  if (tested) return failedTest(tested, value, missing);
  const origin = originOf(value, site.nodes);
  const test = isNameOrProperty(value)
    ? `Test ${code(`${value.getText()} !== ${missing}`)} first`
    : `Keep the result in a \`const\` and test that for \`${missing}\``;
  const isReturned = ts.isReturnStatement(site.node);
  const isUpdated = ts.isPostfixUnaryExpression(value.parent) && methodCall(value)?.method === 'get';
  if (isUpdated)
    return `What \`get\` gives cannot be changed in place, and may be missing. Work out the new value from ${code(`(${value.getText()} ?? 0)`)}, and store it with \`set\`.`;
  const mayBeReturned = isReturned && site.kata.task.includes(`\`${missing}\``);
  const ways = mayBeReturned
    ? `If the task wants \`${missing}\` back in that case, add \`| ${missing}\` to the return type. If not: ${test}, and do what it asks for.`
    : `${test}, and do what the task asks for when it is missing.`;
  const { method = '', receiver } = methodCall(origin) ?? {};
  const family = receiver && (await familyOf(site, receiver));
  if (receiver && family && WHEN_MISSING[method]) {
    const checked = method === 'get' ? 'has' : /pop|shift|at/.test(method) ? 'length' : undefined;
    const isChecked = checked && functionAround(value)?.getText().includes(`${receiver.getText()}.${checked}`);
    const lead = `${code(method)} gives \`${missing}\` when ${WHEN_MISSING[method]}${isChecked ? `, and the compiler does not connect that with your check of ${code(checked)}` : ''}.`;
    if (
      method === 'get' &&
      !isChecked &&
      operatorOf(outside(value)) === '+' &&
      /^number\b/.test(await typeText(site, value))
    )
      return `${lead} To start from 0 then, write ${code(`(${value.getText()} ?? 0)`)}.`;
    if (!isTypeParameter(wanted) || !checked || (mayBeReturned && !isChecked)) return `${lead} ${ways}`;
    // A test for undefined would also turn away an item that is undefined.
    const items = receiver.getText();
    const way =
      method === 'get'
        ? 'store each item in a box, `{ item }`, and test the box'
        : `read ${code(method === 'shift' ? `${items}[0]` : `${items}[${method === 'at' ? 'index' : `${items}.length - 1`}]`)} instead${method === 'at' ? '' : `, and then call ${code(`${method}()`)}`}`;
    if (method === 'get' && isReturned && !isChecked)
      return `${lead} If the caller should get that, make the return type ${code(`${wanted} | undefined`)}. If not, ${test.replace(/^./, (letter) => letter.toLowerCase())}.`;
    const isIndexChecked = method !== 'get' && site.kata.compilerOptions.noUncheckedIndexedAccess;
    return isIndexChecked
      ? `${lead} ${code(wanted)} may itself include \`undefined\`, and a test for that would turn such an item away.`
      : `${lead} As ${code(wanted)} may itself include \`undefined\`, ${way}.`;
  }
  if (
    ts.isElementAccessExpression(origin) &&
    missing === 'undefined' &&
    site.kata.compilerOptions.noUncheckedIndexedAccess
  )
    return `There may be nothing at ${code(origin)}. ${ways}`;
  const declared = declarationOf(value, site.nodes);
  if (declared && ts.isParameterDeclaration(declared) && declared.questionToken) {
    return `${code(value)} is optional, so it is \`undefined\` when the caller leaves it out. If the task names a default, put it in the parameter list: \`${value.getText()} = ...\`, with no \`?\`. If not, test it first.`;
  }
  const isObjectTested =
    missing === 'null' &&
    functionAround(value)
      ?.getText()
      .split(`typeof ${value.getText()} `)
      .some((rest) => /^[=!]==? .object/.test(rest));
  return isObjectTested
    ? `\`typeof null\` is \`'object'\` too. Also test ${code(`${value.getText()} !== null`)}.`
    : `${code(value)} may be \`${missing}\` here. ${ways}`;
}

export const MISSING_VALUES: Entry[] = [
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
    (site) => {
      const value = valueAt(site);
      if (site.error.code === 2538) return site.quoted[0] === 'undefined' && missingValue(site, value, 'undefined');
      if (site.error.code === 2488)
        return site.quoted[0]?.endsWith('| undefined') && missingValue(site, value, 'undefined');
      const pairs = misfits(site);
      const { from = '', to = '' } = pairs[0] ?? {};
      if (from === 'null' && /\| undefined$/.test(to))
        return {
          message: 'The missing value here is `undefined`, not `null`: they are two different values.',
          ...swap(value, 'null', 'undefined'),
        };
      if (from === 'undefined' && /\| null$/.test(to))
        return {
          message: 'The missing value here is `null`, not `undefined`: they are two different values.',
          ...swap(value, 'undefined', 'null'),
        };
      if (from === 'null' || from === 'undefined') {
        if (isNameOrProperty(value) && value.getText() !== from)
          return (
            earlierTest(site, value) !== undefined &&
            `Here ${code(value)} can only be \`${from}\`. Check which way round the test before it is.`
          );
        const way = ts.isReturnStatement(site.node)
          ? 'See what the task wants when there is no value to give.'
          : `If it must be able to hold \`${from}\`, its declared type needs \`| ${from}\`.`;
        return `${code(to)} does not include \`${from}\`: unlike in Java, a type has a missing value only if it says so. ${way}`;
      }
      const missing = ['undefined', 'null'].find((each) => from.includes(`| ${each}`) && !to.includes(`| ${each}`));
      if (!missing || (to === 'boolean' && !from.startsWith('boolean'))) return undefined;
      if (ts.isConditionalExpression(value) && from.endsWith(`| ${missing}`))
        return `One branch gives \`${missing}\`, which ${code(to)} does not include. See what the task wants in that case.`;
      if (from.endsWith(`| ${missing})[]`))
        return `Some items may be \`${missing}\`. Test each before it goes in, and do what the task asks for when one is missing.`;
      if (!new RegExp(`\\| ${missing}( \\| undefined)?$`).test(from) || from.includes('=>')) return undefined;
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

function swap(value: ts.Node, old: string, text: string): Pick<Tip, 'edits'> {
  return value.getText() === old ? { edits: replace(value, text) } : {};
}
