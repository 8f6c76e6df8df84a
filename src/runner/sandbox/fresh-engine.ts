import { readFileSync } from 'node:fs';
import { type JSValueHandle, QuickJS, type QuickJSOptions, type Snapshot } from 'quickjs-wasi';
import { assetPath } from '../../support/install.js';
import { engineOptions, SNAPSHOT_FILE } from './engine.js';
import type { Guest } from './protocol.js';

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
  ask(method: keyof Guest, ...args: JSValueHandle[]): JSValueHandle;
  /** Hands the engine to a job, which may allocate `memoryBytes` more. */
  attach(hooks: Hooks, memoryBytes: number): void;
  /** An engine that was cut short is in an unknown state, and is not used again. */
  release(isSound: boolean): void;
}

/** What an engine has loaded before any job. Equal keys load the same. */
export interface Contents {
  key: string;
  load(engine: Engine): void;
}

/** The memory that jobs start from, and an engine that holds it now. */
interface Image {
  snapshot: Snapshot;
  spare?: Promise<Engine> | undefined;
}

// Room for an ordinary test file, so that the memory need not grow.
const HEADROOM_BYTES = 2 ** 20;
// The allocator keeps its records at both ends of a free block.
const FREE_BLOCK_EDGE = 64;
// A collection walks the whole test runner, which takes longer than an ordinary test file.
const BYTES_BEFORE_COLLECTING = 4 * 2 ** 20;
const KEPT_IMAGES = 4;

let hooks: Hooks | undefined;
const options = engineOptions(() => hooks?.elapsed() ?? 0);
const stored = readFileSync(assetPath(SNAPSHOT_FILE));
// The first four bytes locate the guest's control object; see scripts/build-sandbox.ts.
const guestToken = stored.readUInt32LE(0);
const plain: Image = { snapshot: QuickJS.deserializeSnapshot(stored.subarray(4)) };
const images = new Map<string, Image>();

// Started at once, while the compiler is still at work.
plain.spare = create(plain);

async function create(image: Image): Promise<Engine> {
  const vm = await QuickJS.restore(image.snapshot, {
    ...options,
    interruptHandler() {
      hooks?.onPoll();
      return false;
    },
    onUnhandledRejection: (...args) => hooks?.onUnhandledRejection(...args),
    moduleLoader: {
      normalize: (...args) => hooks?.resolveModule(...args) ?? '',
      load: (name) => hooks?.loadModule(name) ?? '',
    },
  });
  const exports = vm._getExports();
  const memory = (): Uint8Array => new Uint8Array(exports.memory.buffer);
  // The library makes these handles on first use and keeps them, so they must be in the copy.
  void [vm.global, vm.undefined, vm.null, vm.true, vm.false];
  const guest = vm.importHandle(guestToken);
  const headroom = exports.wasm_malloc(HEADROOM_BYTES);
  exports.wasm_free(headroom);
  const allocated = vm.getAllocatedSize();
  vm.gcThreshold = allocated + BYTES_BEFORE_COLLECTING;
  const size = memory().length;
  // The stack, which comes first, and the inside of the free headroom hold no state.
  const pristine = [
    [image.snapshot.stackPointer, headroom + FREE_BLOCK_EDGE],
    [headroom + HEADROOM_BYTES - FREE_BLOCK_EDGE, size],
  ].map(([start, end]) => ({ start, bytes: memory().slice(start, end) }));

  const engine: Engine = {
    vm,
    ask: (method, ...args) => guest.getProp(method).consume((action) => vm.callFunction(action, guest, ...args)),
    attach(jobHooks, memoryBytes) {
      hooks = jobHooks;
      exports.qjs_set_memory_limit(allocated + memoryBytes);
    },
    release(isSound) {
      hooks = undefined;
      if (!isSound || memory().length !== size) return vm.dispose();
      for (const { start, bytes } of pristine) memory().set(bytes, start);
      image.spare = Promise.resolve(engine);
    },
  };
  return engine;
}

function take(image: Image): Promise<Engine> {
  const engine = image.spare ?? create(image);
  image.spare = undefined;
  return engine;
}

async function imageOf({ key, load }: Contents): Promise<Image> {
  let image = images.get(key);
  if (!image) {
    const engine = await take(plain);
    try {
      load(engine);
      engine.vm.runGC();
      image = { snapshot: engine.vm.snapshot() };
    } finally {
      engine.release(false);
    }
  }
  images.delete(key);
  images.set(key, image);
  for (const old of [...images.keys()].slice(0, -KEPT_IMAGES)) images.delete(old);
  return image;
}

/**
 * An engine with no trace of any earlier job. All of its state is in its memory, so copying that back is as good as
 * a new instance, and some twenty times quicker.
 */
export async function freshEngine(contents: Contents | undefined): Promise<Engine> {
  return take(contents ? await imageOf(contents) : plain);
}
