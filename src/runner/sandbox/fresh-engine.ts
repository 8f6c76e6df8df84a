import { readFileSync } from 'node:fs';
import { type JSValueHandle, QuickJS, type QuickJSOptions } from 'quickjs-wasi';
import { assetPath } from '../../support/install.js';
import { engineOptions, SNAPSHOT_FILE } from './engine.js';

/** What the engine asks of the job that it runs. */
export interface Hooks {
  elapsed(): number;
  /** Throws to abandon the engine. */
  onPoll(): void;
  onUnhandledRejection: NonNullable<QuickJSOptions['onUnhandledRejection']>;
  resolveModule(importer: string, specifier: string): string;
  loadModule(name: string): string;
}

export interface Engine {
  vm: QuickJS;
  /** The guest's control object. */
  guest: JSValueHandle;
  /** An engine that was cut short is in an unknown state, and is not used again. */
  release(isSound: boolean): void;
}

// Room for an ordinary test file, so that the memory need not grow.
const HEADROOM_BYTES = 2 ** 20;

let hooks: Hooks;
const options = engineOptions(() => hooks?.elapsed() ?? 0);
const stored = readFileSync(assetPath(SNAPSHOT_FILE));
// The first four bytes locate the guest's control object; see scripts/build-sandbox.ts.
const guestToken = stored.readUInt32LE(0);
const snapshot = QuickJS.deserializeSnapshot(stored.subarray(4));

const memoryOf = (vm: QuickJS): Uint8Array => new Uint8Array(vm._getExports().memory.buffer);

async function create(): Promise<Pick<Engine, 'vm' | 'guest'> & { pristine: Uint8Array }> {
  const vm = await QuickJS.restore(snapshot, {
    ...options,
    interruptHandler() {
      hooks.onPoll();
      return false;
    },
    onUnhandledRejection: (...args) => hooks.onUnhandledRejection(...args),
    moduleLoader: { normalize: (...args) => hooks.resolveModule(...args), load: (name) => hooks.loadModule(name) },
  });
  // The library makes these handles on first use and keeps them, so they must be in the copy.
  void [vm.global, vm.undefined, vm.null, vm.true, vm.false];
  const guest = vm.importHandle(guestToken);
  vm._getExports().wasm_free(vm._getExports().wasm_malloc(HEADROOM_BYTES));
  return { vm, guest, pristine: memoryOf(vm).slice() };
}

// Started at once, while the compiler is still at work.
let spare: ReturnType<typeof create> | undefined = create();

/**
 * An engine with the test library loaded and no trace of any earlier job. All of its state is in its memory, so
 * copying every byte back is as good as a new instance, and some twenty times quicker.
 */
export async function freshEngine(jobHooks: Hooks, memoryBytes: number): Promise<Engine> {
  const pending = spare ?? create();
  spare = undefined;
  const { vm, guest, pristine } = await pending;
  hooks = jobHooks;
  vm._getExports().qjs_set_memory_limit(memoryBytes + snapshot.memory.length);
  return {
    vm,
    guest,
    release(isSound) {
      if (!isSound || memoryOf(vm).length !== pristine.length) return vm.dispose();
      memoryOf(vm).set(pristine);
      spare = pending;
    },
  };
}
