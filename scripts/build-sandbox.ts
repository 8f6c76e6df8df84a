import { copyFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build, type Plugin } from 'esbuild';
import { CompileFlags, EvalFlags, QuickJS } from 'quickjs-wasi';
import { LIBRARIES } from '../src/runner/libraries.js';
import { ENGINE_FILE, EXTENSIONS, engineOptions, libraryFile, SNAPSHOT_FILE } from '../src/runner/sandbox/engine.js';
import { bridgeSource, writtenName } from '../src/runner/sandbox/linker.js';
import { BRIDGE, FAKE_CLOCK_SOURCE, type Host, TEST_GLOBALS } from '../src/runner/sandbox/protocol.js';
import { assetPath } from '../src/support/install.js';
import { guestFile, patchLibraries } from './library-patches.js';

const HOST_CALLBACKS: Record<keyof Host, true> = {
  write: true,
  setClock: true,
  intl: true,
  url: true,
  data: true,
  library: true,
  promiseState: true,
  promiseResult: true,
  isWrittenInCode: true,
  subjectAt: true,
  roleOf: true,
  startTest: true,
  report: true,
  noteCall: true,
};

/** What one library gets from the running sandbox, and does not bundle again. */
const SHARED = [
  ...LIBRARIES.flatMap((library) => (library.isForTests ? [] : library.specifiers)),
  'node-inspect-extracted',
];

/** esbuild's own `external` would also leave out the npm packages behind `events` and `buffer`. */
const leaveShared: Plugin = {
  name: 'leave-shared',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) => (SHARED.includes(path) ? { external: true } : undefined)),
};

interface Bundle {
  /** A function of the host and of `require`. */
  bytecode: Uint8Array;
  inputs: string[];
}

async function bundle(source: string, compiler: QuickJS, isLibrary: boolean): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    entryPoints: [guestFile(source)],
    inject: [guestFile('stand-ins.ts')],
    plugins: [patchLibraries, ...(isLibrary ? [leaveShared] : [])],
    // Node's own modules are those that the fake timers look for, and do without.
    external: isLibrary ? ['timers', 'perf_hooks'] : [],
    bundle: true,
    format: 'iife',
    globalName: 'exported',
    target: 'es2023',
    write: false,
    metafile: true,
  });
  const bytecode = compiler.compile(
    `(kataHost, require) => { 'use strict'; ${outputFiles[0]?.text}; return exported${isLibrary ? '.default' : ''}; }`,
    'kata:sandbox',
    EvalFlags.TYPE_GLOBAL,
    CompileFlags.STRIP_SOURCE | CompileFlags.STRIP_DEBUG,
  );
  return { bytecode, inputs: Object.keys(metafile.inputs) };
}

/** Loads the test runner into an engine and gives its memory, after four bytes that locate the guest. */
async function snapshotOf(bytecode: Uint8Array): Promise<Buffer> {
  const vm = await QuickJS.create({ ...engineOptions(() => 0), moduleLoader: { load: () => '' } });
  const host = vm.newObject();
  for (const name of Object.keys(HOST_CALLBACKS))
    host.setProp(
      name,
      vm.newFunction(name, () => vm.true),
    );
  const exported = vm.callFunction(vm.evalBytecode(bytecode), vm.undefined, host);
  const guest = exported.getProp('guest');

  vm.global.setProp('bridge', exported.getProp('bridge'));
  vm.evalCode('export const { exportsOf, watch } = bridge; delete globalThis.bridge;', BRIDGE, EvalFlags.TYPE_MODULE);
  for (const specifier of ['vitest', TEST_GLOBALS]) {
    const names = vm.callFunction(guest.getProp('exportNames'), guest, vm.newString(specifier)).toString();
    vm.evalCode(bridgeSource(specifier, JSON.parse(names)), writtenName(specifier), EvalFlags.TYPE_MODULE);
  }
  vm.executePendingJobs();
  vm.callFunction(exported.getProp('lockDown'), vm.undefined);
  vm.runGC();

  const token = Buffer.alloc(4);
  token.writeUInt32LE(vm.exportHandle(guest));
  return Buffer.concat([token, QuickJS.serializeSnapshot(vm.snapshot())]);
}

/** Stores the engine with the test runner loaded, and the libraries apart. Gives the paths of all that was bundled. */
export async function buildSandbox(): Promise<string[]> {
  const { resolve } = createRequire(import.meta.url);
  for (const name of [ENGINE_FILE, ...EXTENSIONS.map((extension) => `${extension}.so`)])
    copyFileSync(resolve(`quickjs-wasi/${name}`), assetPath(name));

  // Another engine compiles, so that the parser's garbage stays out of the snapshot.
  const compiler = await QuickJS.create(engineOptions(() => 0));
  const sources = new Set([FAKE_CLOCK_SOURCE, ...LIBRARIES.flatMap(({ source }) => source ?? [])]);
  const inputs = await Promise.all([
    bundle('main.ts', compiler, false).then(async ({ bytecode, inputs }) => {
      writeFileSync(assetPath(SNAPSHOT_FILE), await snapshotOf(bytecode));
      return inputs;
    }),
    ...[...sources].map(async (source) => {
      const { bytecode, inputs } = await bundle(source, compiler, true);
      writeFileSync(assetPath(libraryFile(source)), bytecode);
      return inputs;
    }),
  ]);
  return inputs.flat();
}
