import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { callOf, lineOf } from '../tree.js';
import type { Failing } from './failing.js';

/** `expect(actual).rejects.toBe(expected)`, or as much of it as there is. */
export interface Assertion {
  whole: ts.Node;
  actual: ts.Node;
  /** The names after `expect(...)`. */
  links: ts.MemberName[];
  /** Undefined unless the last of them is called. */
  expected: readonly ts.Node[] | undefined;
}

/** The assertion that starts with this call of `expect`. */
export function assertionAt(node: ts.Node): Assertion | undefined {
  const [actual] = ts.isCallExpression(node) && node.expression.getText() === 'expect' ? node.arguments : [];
  if (!actual) return undefined;
  const links: ts.MemberName[] = [];
  let last = node;
  for (; ts.isPropertyAccessExpression(last.parent); last = last.parent) links.push(last.parent.name);
  const call = callOf(last);
  return { whole: call ?? last, actual, links, expected: call?.arguments };
}

export const testAround = (node: ts.Node): ts.CallExpression | undefined =>
  closest(node, (each): each is ts.CallExpression => ts.isCallExpression(each) && /^(test|it)\b/.test(each.getText()));

/** What the test around the node failed with, if it is the one that rejects correct code. */
export function failureAround(node: ts.Node, { failed }: Failing): Failing['failed'][number] | undefined {
  const test = testAround(node);
  const name = test?.arguments[0]?.getText().slice(1, -1);
  const isWithin = (line = 0): boolean =>
    !!test && lineOf(test) <= line && line < lineOf(test) + test.getText().split('\n').length;
  return failed.find(({ at, message }) => isWithin(at?.line) || message?.includes(`${name}" rejects`));
}
