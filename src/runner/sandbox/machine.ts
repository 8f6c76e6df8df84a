import { EvalFlags, JSException, type JSValueHandle } from 'quickjs-wasi';
import type { Engine } from './fresh-engine.js';
import { BRIDGE, type DeclaredTest, NEVER_FINISHED, type Outcome, type WorkerEvent } from './protocol.js';
import { createWorkbench, type Setting, UnhandledRejection, type Workbench } from './workbench.js';

export interface Observer {
  /** A fresh budget starts. A limit that is hit now is this test's doing. */
  blame(index: number): void;
  emit(event: WorkerEvent): void;
}

export interface Ending {
  /** False once a run was cut short, which leaves the engine in an unknown state. */
  isSound: boolean;
  wantsSubjects: boolean;
}

const PENDING = 0;
const KEPT_BYTECODES = 100;
const bytecodes = new Map<string, { name: string; bytecode: Uint8Array }>();

/** Runs the entry module and all the timers that it starts, as Node does before it exits. */
export function runProgram(engine: Engine, setting: Setting, { emit }: Observer): Ending {
  const { entry, steps } = setting.job;
  const bench = createWorkbench(engine, setting);
  let outcome: Outcome;
  bench.allowSteps(steps);
  try {
    const loading = engine.vm.evalCode(bench.codeOf(entry), entry, EvalFlags.TYPE_MODULE);
    do bench.runJobs();
    while (engine.ask('runNextTimer').consume((ran) => ran.toBoolean()));
    outcome = bench.outcomeOf(loading.promiseState === PENDING ? { failure: { message: NEVER_FINISHED } } : {});
  } catch (thrown) {
    outcome = bench.outcomeOf({ failure: bench.describe(thrown) });
  }
  emit({ type: 'loaded', outcome, tests: [] });
  return { isSound: !outcome.failure, wantsSubjects: bench.wantsSubjects() };
}

/** Runs the entry module's tests, until they end or one hits a limit. */
export function runTestFile(engine: Engine, setting: Setting, { emit, blame }: Observer): Ending {
  const { job } = setting;
  const waiting = new Set<number>();
  let current = -1;
  let isLoaded = false;
  let isSound = true;

  function loaded(outcome: Outcome, tests: DeclaredTest[]): void {
    isLoaded = true;
    for (const [index, { skipped }] of tests.entries()) if (!skipped) waiting.add(index);
    for (const index of job.omitted) waiting.delete(index);
    emit({ type: 'loaded', outcome, tests });
  }
  function tested(outcome: Outcome, index: number): void {
    waiting.delete(index);
    emit({ type: 'tested', index, outcome });
  }
  const bench = createWorkbench(engine, setting, {
    startTest(index) {
      bench.allowSteps(job.steps);
      current = index;
      blame(index);
    },
    report(report) {
      if (!isSound) return;
      const outcome = bench.outcomeOf(report);
      isSound = !outcome.limit;
      if ('tests' in report) loaded(outcome, report.tests);
      else tested(outcome, report.index);
    },
  });
  function abandon(outcome: Outcome, index: number): void {
    isSound = false;
    if (isLoaded) tested(outcome, index);
    else loaded(outcome, []);
  }

  function advance(): boolean {
    try {
      bench.runJobs();
      return engine.ask('advanceTests').consume((goesOn) => goesOn.toBoolean());
    } catch (thrown) {
      // Running out of memory cannot be caught, so it has ended the runner too.
      if (!(thrown instanceof JSException) || engine.vm._getExports().qjs_is_uncatchable_error(thrown.handle.ptr))
        throw thrown;
      engine.ask('blame', thrown.handle, thrown instanceof UnhandledRejection ? engine.vm.true : engine.vm.false);
      return true;
    }
  }

  bench.allowSteps(job.steps);
  try {
    for (const name of job.watched) {
      const quoted = JSON.stringify(name);
      bench.evaluate(`import * as all from ${quoted}; import { watch } from '${BRIDGE}'; watch(${quoted}, all);`);
      bench.runJobs();
    }
    engine.ask('runTests', load(engine, bench, job.entry), engine.vm.newString(JSON.stringify(job.omitted)));
    while (advance() && isSound && !bench.wantsSubjects());
    const [next = -1] = waiting;
    if (isSound && (!isLoaded || next >= 0))
      abandon(bench.outcomeOf({ failure: { message: NEVER_FINISHED } }), waiting.has(current) ? current : next);
  } catch (thrown) {
    const [next = 0] = waiting;
    if (isSound) abandon(bench.outcomeOf({ failure: bench.describe(thrown) }), current < 0 ? next : current);
  }
  return { isSound, wantsSubjects: bench.wantsSubjects() };
}

/** A test file is the same for every attempt, so it is compiled once. */
function load({ vm }: Engine, bench: Workbench, name: string): JSValueHandle {
  const code = bench.codeOf(name);
  let known = bytecodes.get(code);
  if (known?.name !== name) {
    if (bytecodes.size >= KEPT_BYTECODES) bytecodes.clear();
    try {
      known = { name, bytecode: vm.compile(code, name, EvalFlags.TYPE_MODULE) };
    } catch (error) {
      throw error instanceof Error ? error.message.replace(/^Compilation error: /, '') : error;
    }
    bytecodes.set(code, known);
  }
  return vm.evalBytecode(known.bytecode);
}
