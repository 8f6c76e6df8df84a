import { CompileFlags, EvalFlags, JSException, JSValueHandle } from 'quickjs-wasi';
import { resolveRelative } from '../modules.js';
import { freshEngine, type Hooks } from './fresh-engine.js';
import { answerIntl } from './intl.js';
import type { DeclaredTest, Failure, Guest, Host, Job, Outcome } from './protocol.js';
import type { MarkedCode } from './subjects.js';

/** QuickJS asks whether to stop once in this many loop turns and calls. */
const STEPS_PER_POLL = 10_000;

/** One fresh sandbox, running one job. */
export interface Machine {
  load(): Outcome;
  declaredTests(): DeclaredTest[];
  runTest(index: number, timeout: number): Outcome;
  /** Runs the timers that are left, as Node does before it exits. */
  drain(): Outcome;
  /** False once a run was cut short, which leaves the sandbox in an unknown state. */
  isSound(): boolean;
  /** An error arose that marked code would describe better. */
  wantsSubjects(): boolean;
  dispose(): void;
}

class OutOfSteps extends Error {}

export async function startMachine(job: Job, withSubjects: boolean): Promise<Machine> {
  const marked = new Map<string, MarkedCode>();
  if (withSubjects) {
    const { markSubjects } = await import('./subjects.js');
    for (const [name, { code }] of Object.entries(job.modules)) marked.set(name, markSubjects(code));
  }
  const codeOf = (name: string): string => marked.get(name)?.code ?? job.modules[name]?.code ?? '';
  const roleOf = (name: string): string | undefined =>
    Object.hasOwn(job.modules, name) ? job.modules[name]?.role : undefined;
  const rejections = new Map<number, JSValueHandle>();
  let pollsLeft = 0;
  let outputLeft = job.outputLength;
  let output = '';
  let sound = true;
  let wantsSubjects = false;
  let clock = 0;

  const hooks: Hooks = {
    elapsed: () => clock,
    onPoll() {
      // The engine is abandoned, not interrupted: promise jobs can swallow an interrupt, and some built-ins crash on it.
      if (--pollsLeft < 0) throw new OutOfSteps();
    },
    onUnhandledRejection(promise, reason, isHandled) {
      if (isHandled) rejections.delete(promise.identity);
      else rejections.set(promise.dup().identity, reason.dup());
    },
    resolveModule(importer, specifier) {
      const isTest = roleOf(importer)?.endsWith('test') ?? false;
      const name = resolveRelative(importer, specifier, (module) => roleOf(module) === 'code');
      if (isTest && specifier === 'vitest') return specifier;
      if (roleOf(importer) && name) return name;
      // A string, because an Error would carry the worker's stack into the sandbox.
      throw `Cannot import "${specifier}": only the kata's given files are available.`;
    },
    loadModule: codeOf,
  };
  const { vm, guest, release } = await freshEngine(hooks, job.memoryBytes);

  const truth = (value: boolean): JSValueHandle => (value ? vm.true : vm.false);
  const host: Record<keyof Host, (first: JSValueHandle, second: JSValueHandle, third: JSValueHandle) => JSValueHandle> =
    {
      write(handle) {
        const text = handle.toString();
        output += text.slice(0, Math.max(outputLeft, 0));
        outputLeft -= text.length;
        return truth(outputLeft >= 0);
      },
      setClock(milliseconds) {
        clock = milliseconds.toNumber();
        return vm.undefined;
      },
      intl: (request) => vm.newString(answerIntl(request.toString())),
      promiseState: (promise) => vm.newNumber(promise.isPromise ? promise.promiseState : 0),
      promiseResult: (promise) => new JSValueHandle(vm, vm._getExports().qjs_promise_result(promise.ptr)),
      isWrittenInCode: (message) =>
        truth(Object.values(job.modules).some(({ code }) => code.includes(message.toString()))),
      isHidden: (name) => truth(roleOf(name.toString()) !== 'code' && roleOf(name.toString()) !== 'test'),
      subjectAt(name, line, column) {
        wantsSubjects ||= !withSubjects && roleOf(name.toString()) !== undefined;
        const subject = marked.get(name.toString())?.subjectAt(line.toNumber(), column.toNumber());
        return vm.newString(JSON.stringify(subject ?? null));
      },
    };
  for (const [name, callback] of Object.entries(host)) vm.registerHostCallback(name, callback);

  const ask = (method: keyof Guest, ...args: JSValueHandle[]): JSValueHandle =>
    guest.getProp(method).consume((action) => vm.callFunction(action, guest, ...args));
  const askJson = <T>(method: keyof Guest, ...args: JSValueHandle[]): T | undefined =>
    ask(method, ...args).consume((answer) => (answer.isString ? JSON.parse(answer.toString()) : undefined));

  function describe(thrown: JSValueHandle): Failure {
    pollsLeft = 100;
    try {
      return askJson<Failure>('describe', thrown) ?? { message: 'Something was thrown.' };
    } catch (error) {
      sound = false;
      return {
        message:
          error instanceof JSException && /out of memory/.test(error.message)
            ? 'InternalError: out of memory'
            : 'Something was thrown that cannot be printed.',
      };
    }
  }

  /** Runs promise jobs and timers in Node's order until `result` gives something, or nothing is left to run. */
  function settle(
    timeout: number,
    result: () => Pick<Outcome, 'failure'> | undefined,
  ): Pick<Outcome, 'failure'> | undefined {
    const deadline = vm.newNumber(clock + timeout);
    do {
      vm.executePendingJobs();
      if (pollsLeft < 0) throw new OutOfSteps();
      const [rejection] = rejections.values();
      if (rejection) throw new JSException(rejection);
      const found = result();
      if (found) return found;
    } while (ask('runNextTimer', deadline).consume((ran) => ran.toBoolean()));
    return undefined;
  }

  function awaitResult(timeout: number): Pick<Outcome, 'failure'> {
    const result = settle(timeout, () => askJson('result'));
    if (result) return result;
    sound = false;
    return { failure: { message: 'It never finished: a promise that it waits for did not settle in time.' } };
  }

  /** Gives `action` a fresh step budget, and turns every way that it can end into an outcome. */
  function attempt(action: () => Pick<Outcome, 'failure'>): Outcome {
    pollsLeft = Math.ceil(job.steps / STEPS_PER_POLL);
    output = '';
    let result: Pick<Outcome, 'failure'>;
    let outOfSteps = false;
    try {
      result = action();
    } catch (error) {
      sound = false;
      outOfSteps = pollsLeft < 0;
      result = { failure: error instanceof JSException ? describe(error.handle) : { message: String(error) } };
    }
    const outOfMemory = /^(InternalError: out of memory|\w+Error: Invalid string length)/.test(
      result.failure?.message ?? '',
    );
    const limit = outOfSteps ? 'steps' : outOfMemory ? 'memory' : undefined;
    if (limit) sound = false;
    return { ...result, ...(limit && { limit }), output, outputCut: outputLeft < 0 };
  }

  return {
    load: () =>
      attempt(() => {
        const strip = roleOf(job.entry) === 'hidden-test' ? CompileFlags.STRIP_SOURCE : 0;
        ask('collect', vm.evalBytecode(vm.compile(codeOf(job.entry), job.entry, EvalFlags.TYPE_MODULE, strip)));
        return awaitResult(Number.POSITIVE_INFINITY);
      }),
    declaredTests: () => askJson('declaredTests') ?? [],
    runTest: (index, timeout) =>
      attempt(() => {
        ask('startTest', vm.newNumber(index));
        return awaitResult(timeout);
      }),
    drain: () => attempt(() => settle(Number.POSITIVE_INFINITY, () => undefined) ?? {}),
    isSound: () => sound,
    wantsSubjects: () => wantsSubjects,
    dispose: () => release(sound),
  };
}
