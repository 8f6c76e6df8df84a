import * as ts from 'typescript/ast';
import { code, prefix, replace } from '../tip.js';
import { isCollectionLiteral, isFunction } from '../tree.js';
import { assertionAt, failureAround, testAround } from './assertion.js';
import { found, type Suspect } from './failing.js';

const ROUNDING_ERROR = 1e-9;

/** The learner's own tests, where they reject correct code. */
export const TESTS: Suspect[] = [
  (node, failing) => {
    const { whole, actual, links = [] } = assertionAt(node) ?? {};
    if (!whole || !actual || !/^toThrow/.test(links[0]?.text ?? '') || !failureAround(node, failing)) return undefined;
    const call = ts.isArrowFunction(actual) ? actual.body : ts.isAwaitExpression(actual) ? actual.expression : actual;
    if (ts.isCallExpression(call) && failing.typeOf(call).startsWith('Promise<'))
      return found(
        actual,
        `${code(call)} gives a promise, which fails by rejecting, and \`toThrow\` alone does not see that. Write ${code(`await expect(${call.getText()}).rejects.toThrow(...)`)}, in an \`async\` test.`,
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
];
