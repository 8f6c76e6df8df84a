import type { Limits } from '../../kata/kata.js';
import { KataError } from '../../support/errors.js';
import { CompilerDeath, type CompilerProcess, startCompilerProcess } from './process.js';
import type { Compilation, Programs, Setup, Sources } from './programs.js';
import { watchCompiler } from './watchdog.js';

export interface Compiler {
  /**
   * Runs `work` on the program. Undefined when the code took the compiler past a limit, or crashed it.
   * What is the machine's fault is a KataError, never a verdict.
   */
  compile<T>(
    setup: Setup,
    attempt: Sources,
    limits: Limits,
    work: (compilation: Compilation) => Promise<T>,
  ): Promise<T | undefined>;
  close(): void;
}

const CRASH = /panic|stack overflow|call stack/;

export function createCompiler(): Compiler {
  let current = start();

  const compile = async <T>(
    setup: Setup,
    attempt: Sources,
    limits: Limits,
    work: (compilation: Compilation) => Promise<T>,
    isRetry = false,
  ): Promise<T | undefined> => {
    if (!current.child.isAlive()) current = start();
    const { child } = current;
    const [programs] = await Promise.all([current.programs, child.started()]);
    const watchdog = watchCompiler(child, limits);
    try {
      return await work(await programs.open(setup, attempt));
    } catch (error) {
      if (watchdog.isOverLimit) return undefined;
      if (error instanceof KataError || (child.isAlive() && !CRASH.test(String(error)))) throw error;
      // A machine with little memory ends a runaway compiler before the limit does.
      const isByCode = CRASH.test(String(error)) || watchdog.megabytes > limits.compileMemory / 2;
      child.kill();
      if (isRetry && isByCode) return undefined;
      if (isRetry) throw error instanceof CompilerDeath ? error.explained('stopped twice') : error;
    } finally {
      watchdog.stop();
    }
    // A crash may have had another cause than this code, so a fresh process gets one try.
    return compile(setup, attempt, limits, work, true);
  };

  return { compile, close: () => current.child.kill() };
}

/** The process boots while the API's code loads. */
function start(): { child: CompilerProcess; programs: Promise<Programs> } {
  const child = startCompilerProcess();
  const programs = import('./programs.js').then(({ createPrograms }) => createPrograms(child));
  return { child, programs };
}
