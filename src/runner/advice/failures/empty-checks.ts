import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { referenceText } from '../against-task.js';
import { code, suffix } from '../tip.js';
import { isCollectionLiteral, methodCall, operatorOf, originOf } from '../tree.js';
import { assertionAt, testAround } from './assertion.js';
import { found, type Suspect } from './failing.js';

const FAILS_WITHOUT_ERROR = /expect\.(assertions|hasAssertions|fail|unreachable)\(|\bthrow\b/;

/** Checks in the learner's own tests that cannot fail. */
export const EMPTY_CHECKS: Suspect[] = [
  (node) => {
    const { whole, actual, links = [], expected } = assertionAt(node) ?? {};
    if (!whole || !actual || expected || !ts.isExpressionStatement(whole.parent)) return undefined;
    const last = links.at(-1);
    if (last)
      return (
        /^to[A-Z]/.test(last.text) &&
        found(last, `${code(last)} is a function, and checks nothing until it is called.`, suffix(last, '()'))
      );
    const isEquation = ts.isBinaryExpression(actual) && /^===?$/.test(operatorOf(actual));
    const example = isEquation ? `expect(${actual.left.getText()}).toBe(${actual.right.getText()})` : '.toBe(...)';
    return found(whole, `\`expect(...)\` alone checks nothing. It needs a matcher, as in ${code(example)}.`);
  },
  (node) => {
    const { links: [not, matcher] = [], expected: [wanted] = [] } = assertionAt(node) ?? {};
    return (
      not?.text === 'not' &&
      matcher?.text === 'toBe' &&
      wanted &&
      isCollectionLiteral(wanted) &&
      found(
        matcher,
        'A literal is always a new object, so this can never fail. To compare contents, write `not.toEqual`.',
      )
    );
  },
  (node, failing) => {
    const { actual, links: [matcher] = [] } = assertionAt(node) ?? {};
    return (
      actual &&
      /^toBe(Truthy|Defined)$/.test(matcher?.text ?? '') &&
      failing.typeOf(actual).startsWith('Promise<') &&
      found(actual, 'This checks the promise, which is always there, and not its value. Put `await` before it.')
    );
  },
  (node) => {
    const attempt = assertionAt(node) && closest(node, ts.isCatchClause)?.parent;
    return (
      attempt &&
      !FAILS_WITHOUT_ERROR.test(testAround(node)?.getText() ?? 'throw') &&
      ts.isTryStatement(attempt) &&
      !attempt.tryBlock.getText().includes('expect') &&
      found(
        node,
        'When nothing is thrown, the `catch` is skipped, and the test passes. Use `expect(() => ...).toThrow(...)`, or `await expect(promise).rejects.toThrow(...)`.',
      )
    );
  },
  (node, failing) => {
    const { method = '', receiver } = methodCall(node) ?? {};
    return (
      receiver &&
      /^(then|catch)$/.test(method) &&
      ts.isExpressionStatement(node.parent) &&
      node.getText().includes('expect(') &&
      failing.typeOf(receiver).startsWith('Promise<') &&
      found(
        node,
        'Nothing waits for this promise, so the test ends before its check runs. Use `await`, in an `async` test.',
      )
    );
  },
  (node, failing) => {
    const { method = '', receiver, call } = methodCall(node) ?? {};
    return (
      receiver &&
      call &&
      ts.isExpressionStatement(node.parent) &&
      node.parent.getFullText().includes('@ts-expect-error') &&
      !(method in []) &&
      failing.typeOf(receiver).endsWith('[]') &&
      found(
        call.expression,
        `No array has ${code(method)}, so this line is an error whatever the types allow. Use a method that an ordinary array has, such as \`push\`.`,
      )
    );
  },
  (node) =>
    ts.isExpressionStatement(node) &&
    /^fc\.(asyncP|p)roperty\(/.test(node.getText()) &&
    found(node, 'This only describes a property. It is `fc.assert(...)` around it that runs it.'),
  (node, { source }) => {
    const { actual, links: [matcher] = [], expected: [wanted] = [] } = assertionAt(node) ?? {};
    if (!actual || !wanted || !/^to(Strict)?Equal$/.test(matcher?.text ?? '')) return undefined;
    const origin = originOf(wanted, source.nodes);
    return (
      ts.isIdentifier(origin) &&
      origin !== wanted &&
      origin.text === actual.getText() &&
      found(
        origin,
        `Assigning copies nothing: ${code(wanted)} is ${code(origin)} itself, and always equals it. Keep a copy: ${code(`structuredClone(${origin.text})`)}.`,
      )
    );
  },
  (node, { source, kata }) => {
    const { actual, expected: [wanted] = [] } = assertionAt(node) ?? {};
    const origin = wanted && originOf(wanted, source.nodes);
    return (
      origin &&
      origin !== wanted &&
      origin.getText().replace(/\s/g, '') === `{...${actual?.getText()}}` &&
      Object.values(kata.files.implementations?.subject ?? {}).some((text) => /\w: .*(\[\]|\{.*\});/.test(text)) &&
      found(
        origin,
        `A spread copies one level only, so a change deeper down reaches this copy too. ${code(`structuredClone(${actual?.getText()})`)} copies all.`,
      )
    );
  },
  (node, { kata, source }) =>
    ts.isIdentifier(node) &&
    /^(toExtend|toMatchTypeOf)$/.test(node.text) &&
    !source.file.text.includes('toEqualTypeOf') &&
    referenceText(kata).includes('toEqualTypeOf') &&
    found(node, `${code(node)} also accepts every narrower type. \`toEqualTypeOf\` asks for exactly this one.`),
];
