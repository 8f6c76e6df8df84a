import type { Limits } from '../../kata/kata.js';
import { KataError } from '../../support/errors.js';
import { residentMegabytes } from './memory.js';
import { type CompilerProcess, startCompilerProcess } from './process.js';
import type { Compilation, Programs, Setup, Sources } from './programs.js';

export interface Compiler {
  /** Runs `work` on the program. Undefined when the compiler ran out of time or memory, or crashed on the code. */
  compile<T>(
    setup: Setup,
    attempt: Sources,
    limits: Limits,
    work: (compilation: Compilation) => Promise<T>,
  ): Promise<T | undefined>;
  close(): void;
}

const WATCH_INTERVAL_MS = 100;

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
    const { child, programs } = current;
    const deadline = performance.now() + limits.compileTime;
    let overLimit = false;
    const watch = setInterval(async () => {
      if (performance.now() < deadline && (await residentMegabytes(child.pid)) < limits.compileMemory) return;
      overLimit = true;
      child.kill();
    }, WATCH_INTERVAL_MS);
    try {
      return await work(await (await programs).open(setup, attempt));
    } catch (error) {
      const crashed = !child.isAlive() || /panic|call stack/.test(String(error));
      if (error instanceof KataError || !crashed) throw error;
      child.kill();
    } finally {
      clearInterval(watch);
    }
    // A crash may have had another cause than this code, so a fresh process gets one try.
    const remaining = { ...limits, compileTime: deadline - performance.now() };
    return overLimit || isRetry ? undefined : compile(setup, attempt, remaining, work, true);
  };

  return { compile, close: () => current.child.kill() };
}

/** The process boots while the API's code loads. */
function start(): { child: CompilerProcess; programs: Promise<Programs> } {
  const child = startCompilerProcess();
  return { child, programs: import('./programs.js').then(({ createPrograms }) => createPrograms(child)) };
}
