import { inspect } from 'node-inspect-extracted';
import { isDeepEqual, isLooselyEqual } from './deep-equal.js';

type Message = string | Error | undefined;
type Caught = { error: unknown } | undefined;

interface Details {
  message?: string | undefined;
  actual?: unknown;
  expected?: unknown;
  operator?: string;
}

class AssertionError extends Error {
  override name = 'AssertionError';
  code = 'ERR_ASSERTION';
  generatedMessage: boolean;

  constructor({ message, actual, expected, operator }: Details) {
    super(message ?? `${inspect(actual)} ${operator} ${inspect(expected)}`);
    this.generatedMessage = message === undefined;
    Object.assign(this, { actual, expected, operator });
  }
}

function raise(message: Message, generated: string, details: Details, showDiff = false): never {
  if (message instanceof Error) throw message;
  const error = new AssertionError({ ...details, message: message ?? generated });
  error.generatedMessage = message === undefined;
  throw Object.defineProperty(error, 'showDiff', { value: showDiff });
}

function comparison(operator: string, holds: (a: unknown, b: unknown) => boolean, relation: string) {
  return (...args: [unknown, unknown, Message?]): void => {
    if (args.length < 2) throw new TypeError('The "actual" and "expected" arguments must be specified');
    const [actual, expected, message] = args;
    const isNegated = /^(not|!)/.test(operator);
    if (holds(actual, expected) !== isNegated) return;
    const generated = isNegated
      ? `Expected "actual" not to be ${relation} to:\n\n${inspect(expected)}\n`
      : `Expected values to be ${relation}:\n\n${inspect(actual)} !== ${inspect(expected)}\n`;
    raise(message, generated, { actual, expected, operator }, true);
  };
}

function matching(operator: 'match' | 'doesNotMatch') {
  return (actual: unknown, expected: RegExp, message?: Message): void => {
    if (!(expected instanceof RegExp)) throw new TypeError('The "regexp" argument must be an instance of RegExp.');
    if (typeof actual === 'string' && expected.test(actual) === (operator === 'match')) return;
    const verb = operator === 'match' ? 'did not match' : 'was expected to not match';
    raise(message, `The input ${verb} the regular expression ${expected}. Input:\n\n${inspect(actual)}\n`, {
      actual,
      expected,
      operator,
    });
  };
}

/** Why `error` is not what `expected` describes: a class, a pattern, a function that checks it, or its properties. */
function mismatch(error: unknown, expected: unknown): string | undefined {
  if (expected instanceof RegExp)
    return expected.test(String(error)) ? undefined : `The error ${inspect(String(error))} did not match ${expected}.`;
  if (typeof expected === 'function') {
    if (expected.prototype !== undefined && error instanceof expected) return undefined;
    if (expected === Error || Object.prototype.isPrototypeOf.call(Error, expected))
      return `The error is expected to be an instance of "${expected.name}". Received ${error instanceof Error ? error : inspect(error)}`;
    return expected.call({}, error) === true ? undefined : 'The validation function is expected to return "true".';
  }
  if (typeof error !== 'object' || error === null) return `Expected an object to be thrown, not ${inspect(error)}.`;
  for (const key of [...Object.keys(Object(expected)), ...(expected instanceof Error ? ['name', 'message'] : [])]) {
    const [got, wanted] = [Reflect.get(error, key), Reflect.get(Object(expected), key)];
    if (typeof got === 'string' && wanted instanceof RegExp && wanted.test(got)) continue;
    if (!(key in error) || !isDeepEqual(got, wanted, true))
      return `The error's ${key} is expected to be ${inspect(wanted)}, but it is ${inspect(got)}.`;
  }
  return undefined;
}

function expectError(operator: string, caught: Caught, expected?: unknown, message?: Message): void {
  const isMessage = typeof expected === 'string';
  if (!caught) {
    const name = Reflect.get(Object(expected), 'name');
    const detail = isMessage ? expected : message;
    const missing = `Missing expected ${operator === 'throws' ? 'exception' : 'rejection'}${name ? ` (${name})` : ''}`;
    raise(undefined, detail ? `${missing}: ${detail}` : `${missing}.`, { expected, operator });
  }
  if (isMessage && (caught.error === expected || Reflect.get(Object(caught.error), 'message') === expected))
    throw new TypeError(
      `The "error/message" argument is ambiguous. The error message "${expected}" is identical to the message.`,
    );
  const problem = isMessage || expected == null ? undefined : mismatch(caught.error, expected);
  if (problem) raise(message, problem, { actual: caught.error, expected, operator });
}

function expectNoError(operator: string, caught: Caught, expected?: unknown): void {
  if (!caught) return;
  if (expected && typeof expected !== 'string' && mismatch(caught.error, expected)) throw caught.error;
  const actual = `Actual message: "${Reflect.get(Object(caught.error), 'message')}"`;
  raise(undefined, `Got unwanted ${operator === 'doesNotThrow' ? 'exception' : 'rejection'}.\n${actual}`, {
    actual: caught.error,
    operator,
  });
}

function attempt(action: unknown): Caught {
  if (typeof action !== 'function') throw new TypeError('The "fn" argument must be of type function.');
  try {
    action();
    return undefined;
  } catch (error) {
    return { error };
  }
}

async function settle(action: unknown): Promise<Caught> {
  const promise: Promise<unknown> = typeof action === 'function' ? action() : action;
  if (typeof promise?.then !== 'function') throw new TypeError('Expected a promise, or a function that returns one.');
  return promise.then(
    () => undefined,
    (error: unknown) => ({ error }),
  );
}

function createOk(): (value: unknown, message?: Message) => void {
  return (actual, message) => {
    if (!actual)
      raise(message, 'The expression evaluated to a falsy value.', { actual, expected: true, operator: '==' });
  };
}

const strictly = (a: unknown, b: unknown): boolean => isDeepEqual(a, b, true);
const loosely = (a: unknown, b: unknown): boolean => isDeepEqual(a, b, false);

const common = {
  AssertionError,
  ok: createOk(),
  fail: (message?: Message) => raise(message, 'Failed', { operator: 'fail' }),
  strictEqual: comparison('strictEqual', Object.is, 'strictly equal'),
  notStrictEqual: comparison('notStrictEqual', Object.is, 'strictly equal'),
  deepStrictEqual: comparison('deepStrictEqual', strictly, 'strictly deep-equal'),
  notDeepStrictEqual: comparison('notDeepStrictEqual', strictly, 'strictly deep-equal'),
  match: matching('match'),
  doesNotMatch: matching('doesNotMatch'),
  throws: (action: unknown, ...rest: []) => expectError('throws', attempt(action), ...rest),
  doesNotThrow: (action: unknown, ...rest: []) => expectNoError('doesNotThrow', attempt(action), ...rest),
  rejects: async (action: unknown, ...rest: []) => expectError('rejects', await settle(action), ...rest),
  doesNotReject: async (action: unknown, ...rest: []) => expectNoError('doesNotReject', await settle(action), ...rest),
  ifError(actual: unknown) {
    const shown = actual instanceof Error ? actual.message : inspect(actual);
    if (actual != null)
      raise(undefined, `ifError got unwanted exception: ${shown}`, { actual, expected: null, operator: 'ifError' });
  },
};

const strict = Object.assign(createOk(), common, {
  equal: common.strictEqual,
  notEqual: common.notStrictEqual,
  deepEqual: common.deepStrictEqual,
  notDeepEqual: common.notDeepStrictEqual,
});
Object.assign(strict, { strict });

export default Object.assign(createOk(), common, {
  equal: comparison('==', isLooselyEqual, 'loosely equal'),
  notEqual: comparison('!=', isLooselyEqual, 'loosely equal'),
  deepEqual: comparison('deepEqual', loosely, 'loosely deep-equal'),
  notDeepEqual: comparison('notDeepEqual', loosely, 'loosely deep-equal'),
  strict,
});
