import { host } from '../host.js';
import { roleOfFunction } from '../sources.js';
import { itemsGivenBy, MAX_SHOWN, showArgument } from './call-arguments.js';
import { type Call, type Part, storyOf, textOf, written } from './call-story.js';

// A file with a failed test runs once more with the learner's exports wrapped, to learn which call the failure is
// about. Nothing else of that run is used, so the wrapping cannot change a verdict.

type Action = (...args: unknown[]) => unknown;

const MAX_CALLS = 5000;
const makers = new WeakMap<object, Call>();
const watched = new WeakSet<object>();
const withMethods = new WeakSet<object>();
let calls: Call[] = [];
/** The calls that led up to the latest assertion, and its subject. */
let asserted: { calls: Call[]; value: unknown } | undefined;
let sinceAssertion = 0;
let depth = 0;

const isObject = (value: unknown): value is object => Object(value) === value;
const isLearners = (value: unknown): value is Action => roleOfFunction(value) === 'code';

export function forgetCalls(): void {
  calls = [];
  asserted = undefined;
  sinceAssertion = 0;
}

export function noteAssertion(value: unknown): void {
  asserted = { calls: calls.length > sinceAssertion ? calls.slice(sinceAssertion) : (asserted?.calls ?? []), value };
  sinceAssertion = calls.length;
}

/** What follows the name in each kind of use. */
const USES = {
  call: (args: unknown[]): Part[] => ['(', ...listed(args), ')'],
  get: (): Part[] => [],
  set: (args: unknown[]): Part[] => [' = ', ...listed(args)],
};

/** What is called on a made object has that object's name in front: `stack.push(1)`. */
function record(callee: string, rest: () => Part[], receiver: unknown, action: () => unknown): unknown {
  if (depth > 0 || calls.length > MAX_CALLS) return action();
  depth++;
  const maker = isObject(receiver) ? makers.get(receiver) : undefined;
  const call: Call = { parts: [], results: [] };
  try {
    call.parts = [...(maker ? [maker, callee] : [callee.replace(/^\./, '')]), ...rest()];
    calls.push(call);
    host.noteCall(textOf(call, ({ noun }) => noun));
    const result = adopt(action(), call);
    call.results.push(result);
    const keep = (value: unknown): void => void call.results.push(value);
    if (result instanceof Promise) result.then(keep, keep);
    return result;
  } catch (thrown) {
    call.results.push(thrown);
    throw thrown;
  } finally {
    depth--;
    host.noteCall('');
  }
}

/** An object with methods goes by its name: the calls on it say more than its insides do. */
function namedMaker(value: unknown): Call | undefined {
  const hasMethods = isObject(value) && withMethods.has(Object.getPrototypeOf(value));
  return hasMethods ? makers.get(value) : undefined;
}

function listed(values: unknown[]): Part[] {
  return values.flatMap((value, index) => {
    const isNamedList = Array.isArray(value) && value.length <= MAX_SHOWN && value.every(namedMaker);
    const parts = isNamedList
      ? ['[', ...listed(value), ']']
      : [namedMaker(value) ?? itemsGivenBy(value) ?? showArgument(value)];
    return index > 0 ? [', ', ...parts] : parts;
  });
}

/** `use` is for a member; without it, the function itself is what was made. */
function wrap(action: Action, callee: string, use?: keyof typeof USES): Action {
  const proxy: Action = new Proxy(action, {
    apply: (_, self, args) =>
      record(
        callee,
        () => USES[use ?? 'call'](args),
        use ? self : proxy,
        () => action.apply(self, args),
      ),
    construct: (_, args, target) =>
      record(
        target === proxy ? `new ${callee}` : `new (a subclass of ${callee})`,
        () => USES.call(args),
        undefined,
        () => Reflect.construct(action, args, target === proxy ? action : target),
      ) as object,
  });
  return proxy;
}

function watchMembers(owner: object, prefix: string): void {
  if (watched.has(owner)) return;
  watched.add(owner);
  for (const key of Reflect.ownKeys(owner)) {
    const { value, get, set } = Reflect.getOwnPropertyDescriptor(owner, key) ?? {};
    const callee = typeof key === 'string' ? `${prefix}.${key}` : `${prefix}[${key.description}]`;
    if (key !== 'constructor' && isLearners(value)) {
      Reflect.defineProperty(owner, key, { value: wrap(value, callee, 'call') });
      withMethods.add(owner);
    }
    if (isLearners(get)) Reflect.defineProperty(owner, key, { get: wrap(get, callee, 'get') });
    if (isLearners(set)) Reflect.defineProperty(owner, key, { set: wrap(set, callee, 'set') });
  }
}

/** Watches the methods of what a call gave, or the function that it gave. */
function adopt(result: unknown, call: Call): unknown {
  if (!isObject(result) || makers.has(result) || Array.isArray(result)) return result;
  const adopted = isLearners(result) ? wrap(result, '') : result;
  const type = typeof result === 'function' ? 'fn' : result.constructor?.name;
  makers.set(adopted, call);
  call.noun = !type || type === 'Object' ? 'result' : type.replace(/^./, (letter) => letter.toLowerCase());
  for (let link: object | null = result; link && typeof link === 'object'; link = Object.getPrototypeOf(link)) {
    if (!Object.isFrozen(link)) watchMembers(link, '');
  }
  return adopted;
}

export function watchExports(exports: object): object {
  const wrapped: Record<string, Action> = {};
  for (const [name, value] of Object.entries(exports)) {
    if (isObject(value)) watchMembers(value, name);
    if (isLearners(value)) wrapped[name] = wrap(value, name === 'default' ? value.name : name);
  }
  return wrapped;
}

/** The call that gave the value at fault, or else the calls that led up to it. */
export function callBehind(thrown: unknown): string | undefined {
  if (calls.length === 0 || calls.length > MAX_CALLS) return undefined;
  const recent = calls.length > sinceAssertion ? calls.slice(sinceAssertion) : (asserted?.calls ?? []);
  const gave = (value: unknown): Call | undefined =>
    (isObject(value) ? calls : recent).findLast(({ results }) => results.some((result) => Object.is(result, value)));
  const actual = isObject(thrown) ? Reflect.getOwnPropertyDescriptor(thrown, 'actual') : undefined;
  const subject = calls.length === sinceAssertion && asserted ? asserted : actual;
  const culprit = gave(thrown) ?? (subject && gave(subject.value));
  const story = storyOf(culprit ? [culprit] : recent, calls);
  const lines = written(story);
  return (
    (lines.length > MAX_SHOWN + 1 ? [lines[0], '...', ...lines.slice(1 - MAX_SHOWN)] : lines).join('; ') || undefined
  );
}
