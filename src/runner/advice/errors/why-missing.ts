import * as ts from 'typescript/ast';
import { taskMayWant } from '../against-task.js';
import { code, replace, spanOf, type Tip } from '../tip.js';
import {
  contains,
  declarationOf,
  functionAround,
  isCondition,
  isFunction,
  isNameOrProperty,
  lineOf,
  methodCall,
  operatorOf,
  originOf,
  whyUnnarrowable,
} from '../tree.js';
import { familyOf, type Site, typeText } from './site.js';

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

export const isTypeParameter = (type: string): boolean => /^[A-Z]\d?$/.test(type);

/** The last condition before the value, in its function, that tests it. */
export function earlierTest({ nodes }: Site, value: ts.Node): ts.Node | undefined {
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

/** `=== null` on what can only be `undefined`, which then shows wherever the value goes. */
export async function nullForUndefined(site: Site): Promise<Tip | undefined> {
  if (!/\bundefined\b/.test(site.error.message)) return undefined;
  const statement = ts.isReturnStatement(site.node) ? site.node : site.node.parent;
  for (const test of site.nodes.filter(ts.isBinaryExpression)) {
    const scope = functionAround(test);
    const isRelated =
      scope && contains(functionAround(site.node) ?? scope, test) && statement.getText().includes(test.left.getText());
    if (!isRelated || !/^[=!]==$/.test(operatorOf(test)) || test.right.getText() !== 'null') continue;
    const type = await typeText(site, test.left);
    if (type.endsWith('| undefined') && !/\bnull\b|^[A-Z]\d? \|/.test(type))
      return {
        message: `When it is missing, ${code(test.left)} is \`undefined\`, and never \`null\`: they are two different values.`,
        at: spanOf(test),
        edits: replace(test.right, 'undefined'),
      };
  }
  return undefined;
}

/** The `error` of a callback `(error, value) => ...`, whose type says that it gets the one or the other. */
function errorBeside({ nodes }: Site, value: ts.Node): ts.ParameterDeclaration | undefined {
  const declared = declarationOf(value, nodes);
  if (!declared || !ts.isParameterDeclaration(declared) || !isFunction(declared.parent)) return undefined;
  const [first] = declared.parent.parameters;
  const isPaired = nodes.some((each) => ts.isUnionTypeNode(each) && each.types.every(ts.isTupleTypeNode));
  return isPaired && first !== declared && /^e(rr(or)?)?$/.test(first?.name.getText() ?? '') ? first : undefined;
}

/** Why a value may be missing, from where it came, and how to deal with that. `wanted` is the type that it must be. */
export async function missingValue(site: Site, value: ts.Node, missing: string, wanted = ''): Promise<string> {
  const error = errorBeside(site, value);
  if (error?.type)
    return `With a type written on each parameter, a test of ${code(error.name)} says nothing about ${code(value)}. Leave both types out: the callback then gets them as a pair.`;
  if (error)
    return `${code(value)} is \`${missing}\` when there is an error. Test ${code(error)}, and use ${code(value)} only in the branch where there is none.`;
  const isTestable = isNameOrProperty(value) && !whyUnnarrowable(value, site.nodes);
  const tested = isTestable && earlierTest(site, value);
  if (tested) return failedTest(tested, value, missing);
  if (ts.isPropertyAccessExpression(value) && (await typeText(site, value.expression)).startsWith('IteratorResult<'))
    return `At the end there is no item. Test ${code(`${value.expression.getText()}.done`)} before you use ${code(value)}.`;
  const origin = originOf(value, site.nodes);
  const test = isTestable
    ? `Test ${code(`${value.getText()} !== ${missing}`)} first`
    : `Keep the result in a \`const\` and test that for \`${missing}\``;
  const isReturned = ts.isReturnStatement(site.node);
  const isUpdated = ts.isPostfixUnaryExpression(value.parent) && methodCall(value)?.method === 'get';
  if (isUpdated)
    return `What \`get\` gives cannot be changed in place, and may be missing. Work out the new value from ${code(`(${value.getText()} ?? 0)`)}, and store it with \`set\`.`;
  const mayGive = taskMayWant(site.kata, new RegExp(`\\): .*\\| ${missing}`));
  const mayBeReturned = isReturned && site.kata.task.includes(`\`${missing}\``) && mayGive;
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
    if (method === 'get' && isReturned && !isChecked && mayGive)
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
  if (
    declared?.getText() === value.getText() &&
    declared.parent.getText().startsWith('let ') &&
    /^[-+*]=$/.test(operatorOf(value.parent))
  )
    return `${code(value)} is declared with no value, so it starts as \`undefined\`. Give it one to start from.`;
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
