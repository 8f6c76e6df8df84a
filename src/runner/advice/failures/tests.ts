import * as ts from 'typescript/ast';
import { code, prefix, replace } from '../tip.js';
import { functionAround, isAsync, isCollectionLiteral, isFunction, usesOf } from '../tree.js';
import { assertionAt, failureAround, testAround } from './assertion.js';
import { found, type Suspect } from './failing.js';

const ROUNDING_ERROR = 1e-9;

/** The learner's own tests, where they reject correct code. */
export const TESTS: Suspect[] = [
  (node, failing) => {
    const { whole, actual, links = [] } = assertionAt(node) ?? {};
    if (!whole || !actual || !/^toThrow/.test(links[0]?.text ?? '') || !failureAround(node, failing)) return undefined;
    const call = ts.isArrowFunction(actual) ? actual.body : ts.isAwaitExpression(actual) ? actual.expression : actual;
    if (isAsync(actual) || (ts.isCallExpression(call) && failing.typeOf(call).startsWith('Promise<')))
      return found(
        actual,
        'This call gives a promise, which fails by rejecting, and `toThrow` alone does not see that. In an `async` test, give `expect` the promise itself: `await expect(promise).rejects.toThrow(...)`.',
      );
    return (
      ts.isCallExpression(actual) &&
      found(
        actual,
        'This call throws before `expect` can watch. Pass a function: `expect(() => ...)`.',
        prefix(actual, '() => '),
      )
    );
  },
  (node, failing) => {
    const { links: [matcher] = [], expected: [wanted] = [] } = assertionAt(node) ?? {};
    if (matcher?.text !== 'toBe' || !wanted) return undefined;
    const { at, expected, received = '' } = failureAround(node, failing) ?? {};
    const isHere = at?.text.includes(node.getText()) === true;
    if (isCollectionLiteral(wanted) || (isHere && received.includes('it looks the same')))
      return found(
        matcher,
        '`toBe` asks for the very same object. Compare contents with `toEqual`.',
        replace(matcher, 'toEqual'),
      );
    return (
      isHere &&
      Math.abs(Number(expected) - Number(received)) < ROUNDING_ERROR &&
      received.includes('.') &&
      found(matcher, 'Fractions are not exact. Compare them with `toBeCloseTo`.', replace(matcher, 'toBeCloseTo'))
    );
  },
  (node, failing) => {
    const isWait = ts.isAwaitExpression(node) && !/^vi\./.test(node.expression.getText());
    const test = isWait && failing.source.file.text.includes('useFakeTimers(') && testAround(node);
    return (
      test &&
      failureAround(node, failing)?.message?.includes('never finished') &&
      test.arguments.some(
        (body) => isFunction(body) && !body.getSourceFile().text.slice(body.pos, node.pos).includes('await '),
      ) &&
      found(
        test.expression,
        'The clock is fake, so a timer fires only when this test moves it, and the test is waiting. Keep the promise in a `const`, move the clock with `await vi.advanceTimersByTimeAsync(ms)`, and then wait for the promise.',
      )
    );
  },
  (node, failing) => {
    const { links: [not, matcher] = [], expected: [wanted] = [] } = assertionAt(node) ?? {};
    return (
      not?.text === 'not' &&
      matcher?.text === 'toEqual' &&
      wanted &&
      ts.isIdentifier(wanted) &&
      /^anything but [[{]/.test(failureAround(node, failing)?.expected ?? '') &&
      found(matcher, '`not.toEqual` asks for other contents. To ask only that it is another object, write `not.toBe`.')
    );
  },
  (node, failing) => {
    if (!ts.isVariableDeclaration(node) || !node.initializer || !/^(new |vi\.fn\b)/.test(node.initializer.getText()))
      return undefined;
    const owner = functionAround(node)?.parent.getText() ?? 'describe';
    if (
      !owner.startsWith('describe') ||
      /^new (Date|\w*Error)\b/.test(node.initializer.getText()) ||
      /\b(before|after)Each\(|(clear|reset)AllMocks|mock(Clear|Reset)/.test(failing.source.file.text)
    )
      return undefined;
    const uses = usesOf(node, failing.source.nodes).filter(testAround);
    return (
      uses.some((use) => testAround(use) !== testAround(uses[0] ?? use) && failureAround(use, failing)) &&
      found(
        node.name,
        `${code(node.name)} is made once, so each test finds it as the one before left it. Make a new one in every test, or in \`beforeEach\`.`,
      )
    );
  },
];
