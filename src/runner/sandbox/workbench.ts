import { readFileSync } from 'node:fs';
import { EvalFlags, JSException, JSValueHandle } from 'quickjs-wasi';
import { assetPath } from '../../support/install.js';
import { libraryFile } from './engine.js';
import type { Engine } from './fresh-engine.js';
import { answerIntl } from './intl.js';
import { bridgeSource, isWrittenName, resolveImport, roleIn, writtenName } from './linker.js';
import {
  type Failure,
  type Host,
  type Job,
  type Outcome,
  type Report,
  STEPS_PER_POLL,
  type Supplies,
} from './protocol.js';
import type { MarkedCode } from './subjects.js';
import { answerUrl } from './url.js';

export interface Setting {
  job: Job;
  supplies: Supplies;
  countPoll(): void;
  /** By module, when the job runs again to word an error better. */
  marked?: Map<string, MarkedCode> | undefined;
}

export interface Listeners {
  startTest(index: number): void;
  report(report: Report): void;
}

/** An engine that is wired to one job: its modules, clock, output and steps. */
export interface Workbench {
  codeOf(module: string): string;
  /** Evaluates a module of the worker's own writing, which may import anything. */
  evaluate(source: string): JSValueHandle;
  allowSteps(steps: number): void;
  /** Runs the promise jobs, and throws the first rejection that nothing handled. */
  runJobs(): void;
  /** Adds what was printed since the last outcome, and the limit that was hit. */
  outcomeOf(result: Pick<Outcome, 'failure' | 'skipped'>): Outcome;
  describe(thrown: unknown): Failure;
  /** An error arose that marked code would describe better. */
  wantsSubjects(): boolean;
}

export class UnhandledRejection extends JSException {}

type HostCalls = Record<keyof Host, (a: JSValueHandle, b: JSValueHandle, c: JSValueHandle) => unknown>;

const QUOTES = ["'", '"', '`'];
const OUT_OF_MEMORY = /^(InternalError: out of memory|\w+Error: Invalid string length)/;

export function createWorkbench(engine: Engine, setting: Setting, listeners?: Listeners): Workbench {
  const { job, supplies, marked, countPoll } = setting;
  const { vm, ask } = engine;
  const rejections = new Map<number, JSValueHandle>();
  let pollsLeft = 0;
  let outputLeft = job.outputLength;
  let output = '';
  let clock = 0;
  let call = '';
  let evaluated = 0;
  let wantsSubjects = false;

  const codeOf = (name: string): string => marked?.get(name)?.code ?? job.modules[name]?.code ?? '';
  function checkSteps(): void {
    // The engine is abandoned, not interrupted: promise jobs can swallow an interrupt, and some built-ins crash on it.
    if (pollsLeft < 0) throw 'Out of steps.';
  }

  engine.attach(
    {
      elapsed: () => clock,
      onPoll() {
        countPoll();
        pollsLeft--;
        checkSteps();
      },
      onUnhandledRejection(promise, reason, isHandled) {
        if (isHandled) rejections.delete(promise.identity);
        else rejections.set(promise.dup().identity, reason.dup());
      },
      resolveModule: (...args) => resolveImport(job, supplies.packages?.specifiers ?? [], ...args),
      loadModule(name) {
        if (!isWrittenName(name)) return codeOf(name);
        const specifier = name.slice(0, -1);
        const source = bridgeSource(specifier, JSON.parse(ask('exportNames', vm.newString(specifier)).toString()));
        return roleIn(job, specifier) ? `export * from ${JSON.stringify(specifier)};${source}` : source;
      },
    },
    job.memoryBytes,
  );

  const host: HostCalls = {
    write(handle) {
      const text = handle.toString();
      output += text.slice(0, Math.max(outputLeft, 0));
      outputLeft -= text.length;
      return outputLeft >= 0;
    },
    setClock(milliseconds) {
      clock = milliseconds.toNumber();
    },
    noteCall(text) {
      call = text.toString();
    },
    intl: (request) => answerIntl(request.toString()),
    url: (request) => answerUrl(request.toString()),
    data: () => JSON.stringify(supplies.data ?? {}),
    library: (source, ...args) =>
      vm.callFunction(vm.evalBytecode(bytecodeOf(source.toString())), vm.undefined, ...args),
    promiseState: (promise) => (promise.isPromise ? promise.promiseState : 0),
    promiseResult: (promise) => new JSValueHandle(vm, vm._getExports().qjs_promise_result(promise.ptr)),
    isWrittenInCode: (message, thrower) =>
      Object.entries(job.modules).some(
        ([name, { code, role }]) =>
          (role !== 'opaque-code' || name === thrower.toString()) &&
          QUOTES.some((quote) => code.includes(quote + message.toString() + quote)),
      ),
    roleOf: (name) => roleIn(job, name.toString()) ?? '',
    subjectAt(name, line, column) {
      wantsSubjects ||= !marked && roleIn(job, name.toString()) !== undefined;
      return JSON.stringify(marked?.get(name.toString())?.subjectAt(line.toNumber(), column.toNumber()) ?? null);
    },
    startTest: (index) => listeners?.startTest(index.toNumber()),
    report: (json) => listeners?.report(JSON.parse(json.toString())),
  };
  for (const [name, answer] of Object.entries(host)) {
    vm.registerHostCallback(name, (...args) => {
      try {
        const result = answer(...(args as Parameters<typeof answer>));
        return result instanceof JSValueHandle ? result : vm.hostToHandle(result);
      } catch (error) {
        // An Error would carry the worker's stack into the sandbox.
        throw error instanceof Error ? error.message : error;
      }
    });
  }

  return {
    codeOf,
    evaluate: (source) => vm.evalCode(source, writtenName(`kata:${evaluated++}`), EvalFlags.TYPE_MODULE),
    allowSteps(steps) {
      checkSteps();
      pollsLeft = Math.ceil(steps / STEPS_PER_POLL);
    },
    runJobs() {
      vm.executePendingJobs();
      checkSteps();
      const [rejection] = rejections.values();
      rejections.clear();
      if (rejection) throw new UnhandledRejection(rejection);
    },
    outcomeOf({ failure, skipped }) {
      const limit = pollsLeft < 0 ? 'steps' : OUT_OF_MEMORY.test(failure?.message ?? '') ? 'memory' : undefined;
      const blamed = limit ? { limit, failure: { message: '', ...(call && { call }) } } : failure && { failure };
      const outcome = { ...blamed, ...(skipped && { skipped }), output, outputCut: outputLeft < 0 } as Outcome;
      output = '';
      return outcome;
    },
    describe(thrown) {
      if (!(thrown instanceof JSException) || pollsLeft < 0) return { message: String(thrown) };
      pollsLeft = 100;
      try {
        return JSON.parse(ask('describe', thrown.handle).toString());
      } catch (error) {
        const isFull = error instanceof JSException && /out of memory/.test(error.message);
        return { message: isFull ? 'InternalError: out of memory' : 'Something was thrown that cannot be printed.' };
      }
    },
    wantsSubjects: () => wantsSubjects,
  };
}

const bytecodes = new Map<string, Uint8Array>();

function bytecodeOf(source: string): Uint8Array {
  const bytecode = bytecodes.get(source) ?? readFileSync(assetPath(libraryFile(source)));
  bytecodes.set(source, bytecode);
  return bytecode;
}
