import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { CompileFlags, EvalFlags, QuickJS } from 'quickjs-wasi';
import { CLONE_EXTENSION_FILE, ENGINE_FILE, engineOptions, SNAPSHOT_FILE } from '../src/runner/sandbox/engine.js';
import type { Host } from '../src/runner/sandbox/protocol.js';
import { assetPath, installRoot } from '../src/support/install.js';

const guestFile = (name: string): string => join(installRoot, 'src', 'runner', 'guest', name);
const previews = `require(${JSON.stringify(guestFile('previews.ts'))})`;

/** Edits to bundled libraries. The build fails when an upgrade leaves one without its place. */
const PATCHES: [file: RegExp, edits: [RegExp, string][]][] = [
  [
    /@vitest[/\\]expect[/\\]dist[/\\]index\.js$/,
    // Otherwise a returned `{ asymmetricMatch: () => true }` would equal anything.
    [[/(function isAsymmetric\(obj\) \{\s*return )/, '$1obj instanceof AsymmetricMatcher && ']],
  ],
  // A message is plain text; the terminal's colours are added outside.
  [/tinyrainbow[/\\]dist[/\\]index\.js$/, [[/(let e = typeof process)/, 'return false; $1']]],
  [
    /node-inspect-extracted[/\\]dist[/\\]inspect\.js$/,
    [
      [
        /(kPending:(\w+),kRejected:(\w+),ALL_PROPERTIES.*?getPromiseDetails:)\(\)=>\[\w+,void 0\]/,
        `$1promise=>${previews}.promiseDetails(promise,$2,$3)`,
      ],
      [/previewEntries:\w+=>\[\[\],!1\]/, `previewEntries:${previews}.previewEntries`],
    ],
  ],
];

const patchLibraries: Plugin = {
  name: 'patch-libraries',
  setup(bundler) {
    for (const [filter, edits] of PATCHES) {
      bundler.onLoad({ filter }, ({ path }) => ({
        contents: edits.reduce(
          (code, [pattern, replacement]) => {
            if (!pattern.test(code)) throw new Error(`${path} no longer matches ${pattern}`);
            return code.replace(pattern, replacement);
          },
          readFileSync(path, 'utf8'),
        ),
      }));
    }
  },
};

const HOST_CALLBACKS: (keyof Host)[] = [
  'write',
  'setClock',
  'intl',
  'promiseState',
  'promiseResult',
  'isWrittenInCode',
  'subjectAt',
  'isHidden',
];

/** Loads the test library into the engine and stores its memory. Gives the paths of all that was bundled. */
export async function buildSandbox(): Promise<string[]> {
  const { resolve } = createRequire(import.meta.url);
  for (const name of [ENGINE_FILE, CLONE_EXTENSION_FILE])
    copyFileSync(resolve(`quickjs-wasi/${name}`), assetPath(name));
  const { outputFiles, metafile } = await build({
    entryPoints: [guestFile('main.ts')],
    inject: [guestFile('stand-ins.ts')],
    plugins: [patchLibraries],
    bundle: true,
    format: 'iife',
    globalName: 'exported',
    target: 'es2023',
    write: false,
    metafile: true,
  });

  const vm = await QuickJS.create({ ...engineOptions(() => 0), moduleLoader: { load: () => '' } });
  const host = vm.newObject();
  for (const name of HOST_CALLBACKS)
    host.setProp(
      name,
      vm.newFunction(name, () => vm.true),
    );
  const loader = `(kataHost) => { 'use strict'; ${outputFiles[0]?.text}; return exported; }`;
  // Compiled in another engine, so that the parser's garbage stays out of the snapshot.
  const bytecode = (await QuickJS.create(engineOptions(() => 0))).compile(
    loader,
    'kata:sandbox',
    EvalFlags.TYPE_GLOBAL,
    CompileFlags.STRIP_SOURCE | CompileFlags.STRIP_DEBUG,
  );
  const exported = vm.callFunction(vm.evalBytecode(bytecode), vm.undefined, host);

  vm.global.setProp('vitest', exported.getProp('vitest'));
  const names = vm.evalCode('Object.keys(vitest).join()').toString();
  vm.evalCode(
    `export const { ${names} } = globalThis.vitest; delete globalThis.vitest;`,
    'vitest',
    EvalFlags.TYPE_MODULE,
  );
  vm.executePendingJobs();
  vm.callFunction(exported.getProp('lockDown'), vm.undefined);
  vm.runGC();

  const token = Buffer.alloc(4);
  token.writeUInt32LE(vm.exportHandle(exported.getProp('guest')));
  writeFileSync(assetPath(SNAPSHOT_FILE), Buffer.concat([token, QuickJS.serializeSnapshot(vm.snapshot())]));
  return Object.keys(metafile.inputs);
}
