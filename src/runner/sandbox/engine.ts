import { readFileSync } from 'node:fs';
import { MAX_STACK_SIZE, type QuickJSOptions } from 'quickjs-wasi';
import { assetPath } from '../../support/install.js';

export const ENGINE_FILE = 'quickjs.wasm';
export const EXTENSIONS = ['structured-clone', 'encoding'];
/** The engine's memory once the test runner is loaded, made by the build. */
export const SNAPSHOT_FILE = 'sandbox.snapshot';

/** The bytecode of a library that loads on demand. */
export const libraryFile = (source: string): string => `${source.replace(/\.ts$/, '').replaceAll('/', '-')}.bytecode`;

/** Every run starts at this instant, which also seeds Math.random. */
const EPOCH = Date.UTC(2025, 0, 1);

const BAD_DESCRIPTOR = 8;

/** The engine with nothing of the machine in reach, and a clock that shows `elapsed()` milliseconds past the epoch. */
export function engineOptions(elapsed: () => number): QuickJSOptions {
  const compile = (name: string): WebAssembly.Module => new WebAssembly.Module(readFileSync(assetPath(name)));
  return {
    wasm: compile(ENGINE_FILE),
    extensions: EXTENSIONS.map((name) => ({ name, wasm: compile(`${name}.so`) })),
    maxStackSize: MAX_STACK_SIZE,
    timezoneOffset: 0,
    wasi: (memory) => ({
      // Nothing in the engine may write to the terminal.
      fd_write: () => BAD_DESCRIPTOR,
      clock_time_get(_clock: number, _precision: bigint, result: number) {
        new DataView(memory.buffer).setBigUint64(result, BigInt(EPOCH + Math.floor(elapsed())) * 1_000_000n, true);
        return 0;
      },
    }),
  };
}
