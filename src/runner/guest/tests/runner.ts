import { type File, type Suite, startTests, type Task, type Test, type VitestRunner } from '@vitest/runner';
import { getSafeTimers } from '@vitest/utils/timers';
import { type Failure, NAME_SEPARATOR, type Report } from '../../sandbox/protocol.js';
import { describeFailure } from '../failure.js';
import { host } from '../host.js';
import { runNextTimer } from '../timers.js';
import { thrownByListeners } from '../web/events.js';
import { failureIn, SKIP_SUITE } from './adapters.js';
import { contexts, siteOf } from './bodies.js';
import { forgetCalls } from './calls.js';
import { checkAssertionCount, giveOwnExpect, resetAssertionCount } from './expect.js';

// Vitest's own runner does the work. This tells the worker of each test's start and end.

/** The tests, and the suites that have none, in order. */
const indexes = new Map<Task, number>();
const reported = new Map<Task, Failure | undefined>();
/** What runs once no promise job is left, so that a rejection that nothing handles has shown by then. */
let whenIdle: (() => void)[] = [];
let uncaught: Failure | undefined;
let omitted: number[] = [];
let isDone = false;
let startLoading: (loading: unknown) => void;

const idle = (action: () => void): Promise<void> =>
  new Promise((resolve) => {
    whenIdle.push(() => {
      action();
      resolve();
    });
  });

const isRun = (task: Task): boolean => task.mode === 'run' || task.mode === 'queued';
const leavesOf = (task: Task): Task[] =>
  task.type === 'suite' && (task.tasks.length > 0 || !isRun(task)) ? task.tasks.flatMap(leavesOf) : [task];
const pathOf = (task: Task): Task[] => (task.suite ? [...pathOf(task.suite), task] : [task]);
const waitingIn = (suite: Suite): Task[] => leavesOf(suite).filter((task) => !reported.has(task));
const send = (report: Report): void => host.report(JSON.stringify(report));

function takeUncaught(): Failure | undefined {
  const failure = uncaught;
  uncaught = undefined;
  return failure;
}

function report(task: Task, failure: Failure | undefined, isSkipped = false): void {
  reported.set(task, failure);
  send({ index: indexes.get(task) ?? 0, ...(failure ? { failure } : isSkipped && { skipped: true }) });
}

function failureOf({ result }: Task): Failure {
  return failureIn(result?.errors?.[0]) ?? { message: 'It did not run to its end.' };
}

function declare(file: File): void {
  const failure = takeUncaught() ?? (file.result?.state === 'fail' ? failureOf(file) : undefined);
  const leaves = failure || file.tasks.length === 0 ? [] : leavesOf(file);
  const tests = leaves.map((task, index) => {
    const path = pathOf(task);
    const skipped = !path.every(isRun);
    indexes.set(task, index);
    if (skipped || omitted.includes(index)) {
      reported.set(task, undefined);
      task.mode = 'skip';
    }
    return { name: path.map(({ name }) => name).join(NAME_SEPARATOR), site: siteOf(task), skipped };
  });
  send({ tests, ...(failure && { failure }) });
  isDone = tests.length === 0;
}

/** Vitest fails a suite whose hook throws, and skips or passes its tests. A score has only tests, so they fail. */
function closeSuite(suite: Suite): void {
  const waiting = waitingIn(suite);
  const failure = takeUncaught() ?? (suite.result?.errors?.length ? failureOf(suite) : undefined);
  const isSkipped = failure === SKIP_SUITE;
  for (const task of waiting) report(task, isSkipped ? undefined : (failure ?? failureOf(task)), isSkipped);
  const last = leavesOf(suite).findLast(isRun);
  if (failure && waiting.length === 0 && last && !reported.get(last)) report(last, failure);
}

function start(task: Task | undefined): void {
  if (task) host.startTest(indexes.get(task) ?? 0);
}

function finish(test: Test): Promise<void> {
  const earlier = takeUncaught();
  return idle(() => {
    const later = takeUncaught();
    const isSkipped = test.result?.state === 'skip';
    report(test, earlier ?? (isSkipped || test.result?.state === 'pass' ? later : failureOf(test)), isSkipped);
  });
}

const runner: VitestRunner = {
  config: {
    root: '/',
    setupFiles: [],
    name: undefined,
    passWithNoTests: false,
    testNamePattern: undefined,
    allowOnly: true,
    sequence: { seed: 1, hooks: 'stack', setupFiles: 'list' },
    chaiConfig: undefined,
    maxConcurrency: 5,
    testTimeout: 5000,
    hookTimeout: 10_000,
    retry: 0,
    includeTaskLocation: false,
    tags: [],
    tagsFilter: undefined,
    strictTags: false,
  },
  importFile: () =>
    new Promise((resolve) => {
      startLoading = resolve;
    }),
  onCollected: ([file]) => idle(() => file && declare(file)),
  onBeforeRunSuite(suite) {
    const [next] = waitingIn(suite);
    // Without this, a fresh sandbox would run the hooks of a suite that is done.
    if (!next) suite.mode = 'skip';
    start(next);
  },
  onBeforeRunTask: (test) => start(isRun(test) ? test : undefined),
  onBeforeTryTask(test) {
    resetAssertionCount(test);
    forgetCalls();
  },
  onAfterTryTask: checkAssertionCount,
  // Vitest calls no later hook for a test that skips itself.
  onAfterRetryTask: (test) => (test.result?.state === 'skip' ? finish(test) : undefined),
  onAfterRunTask: finish,
  async onAfterRunSuite(suite) {
    // What the last test left to a timer without a delay may still throw.
    if (suite === suite.file) await new Promise((resolve) => getSafeTimers().setTimeout(resolve));
    await idle(() => closeSuite(suite));
  },
  onTestAnnotate: async (_test, annotation) => annotation,
  extendTaskContext(context) {
    contexts.add(context);
    siteOf(context.task);
    return giveOwnExpect(context);
  },
};

export const runnerConfig: VitestRunner['config'] = runner.config;

// Started by the build, so the stored memory has a runner that waits for its file.
void startTests(['/tests'], runner).finally(() => {
  isDone = true;
});

export function runTests(loading: unknown, omittedTests: number[]): void {
  omitted = omittedTests;
  startLoading(loading);
}

export function blame(thrown: unknown, isRejection: boolean): void {
  const failure = describeFailure(thrown);
  const origin = thrownByListeners.has(thrown)
    ? 'An event listener threw this. Nothing can catch that, and it rejects no promise.'
    : isRejection && 'A promise was rejected with this while nothing was waiting for it.';
  uncaught ??= origin ? { ...failure, message: `${failure.message}\n${origin}` } : failure;
}

export function advanceTests(): boolean {
  if (whenIdle.length === 0) return !isDone && runNextTimer();
  const actions = whenIdle;
  whenIdle = [];
  for (const action of actions) action();
  return !isDone;
}
