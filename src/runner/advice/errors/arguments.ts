import * as ts from 'typescript/ast';
import { code, spanOf, type Tip } from '../tip.js';
import { declarationOf, isFunction, methodCall } from '../tree.js';
import { wantedAt } from './fits.js';
import { callAt, type Entry, familyOf, MISFIT, misfits, type Site, typeText } from './site.js';

/** Two arguments, each of which fits only in the other's place. */
async function swapped(site: Site): Promise<Tip | undefined> {
  const { node, checker } = site;
  if (!ts.isCallExpression(node.parent) && !ts.isNewExpression(node.parent)) return undefined;
  const fits = async (value: ts.Node, place: ts.Node): Promise<boolean> => {
    const wanted = await wantedAt(site, place);
    return wanted !== undefined && checker.isTypeAssignableTo(await checker.getTypeAtLocation(value), wanted);
  };
  for (const other of node.parent.arguments?.filter((each) => each.pos > node.pos) ?? []) {
    if (!(await fits(other, other)) && (await fits(node, other)) && (await fits(other, node)))
      return { message: `${code(node)} and ${code(other)} are the wrong way round: each fits in the other's place.` };
  }
  return undefined;
}

/** A search by value that is given a test, or the other way round. */
async function wrongSought(site: Site): Promise<string | undefined> {
  const { node } = site;
  const { method = '', receiver, call } = methodCall(node.parent) ?? {};
  if (!receiver || call?.arguments[0] !== node || (await familyOf(site, receiver)) !== 'array') return undefined;
  const byTest = { indexOf: 'findIndex', includes: 'some' }[method];
  if (byTest && isFunction(node))
    return `${code(method)} looks for a value. The one that takes a test is ${code(byTest)}.`;
  const byValue = { findIndex: 'indexOf', some: 'includes' }[method];
  const isItem = (await typeText(site, receiver)).replace('readonly ', '') === `${await typeText(site, node)}[]`;
  return byValue && isItem
    ? `${code(method)} takes a test. The one that looks for a value is ${code(byValue)}.`
    : undefined;
}

/** Without a second argument, `reduce` can only give the type of the items. */
async function reduceWithoutStart(site: Site): Promise<Tip | undefined> {
  const value = ts.isReturnStatement(site.node) ? site.node.expression : undefined;
  const { method, call, receiver } = methodCall(value) ?? {};
  if (method !== 'reduce' || call?.arguments.length !== 1 || !receiver) return undefined;
  const { from = '', to = '' } = misfits(site)[0] ?? {};
  if (!(await typeText(site, receiver)).endsWith(`${from}[]`)) return undefined;
  return {
    message: `With no value to start from, \`reduce\` starts from the first item, which is no ${code(to)}. Pass the start as its second argument.`,
    at: spanOf(call.expression),
  };
}

/** The compiler counts the arguments, and does not say which are wanted. */
function parametersWanted(site: Site): string | undefined {
  const callee = callAt(site)?.expression;
  const declared = callee && declarationOf(callee, site.nodes);
  if (!declared || !ts.isFunctionDeclaration(declared) || declared.parameters.length === 0) return undefined;
  return `The call and the declaration disagree: ${code(callee)} is declared to take ${code(`(${declared.parameters.map((each) => each.getText()).join(', ')})`)}.`;
}

/** Asked before a value is told to convert, which would compile and hide these. */
export const ARGUMENTS: Entry[] = [
  [[2345], swapped],
  [MISFIT, wrongSought],
  [MISFIT, reduceWithoutStart],
  [
    [2345],
    ({ node, quoted }) =>
      quoted[0] === 'number' &&
      /^(Number\.)?parseInt\(/.test(node.parent.getText()) &&
      '`parseInt` reads text. To drop the fraction of a number, use `Math.trunc`.',
  ],
  [[2554], parametersWanted],
];
