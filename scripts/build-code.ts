import { basename, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { build, type Plugin, transform } from 'esbuild';
import { BYTECODE_FOLDER, compileChunk, sealedBytecode } from '../src/support/chunk-loader.js';
import { writeTree, writeWithFolders } from '../src/support/files.js';
import { chunkToScript } from './chunk-to-script.js';
import { patchLibraries } from './library-patches.js';

const LIB = join('dist', 'lib');
const CHUNKS = join('dist', 'chunks');
// Larger chunks are libraries of which little is ever called.
const MAX_EAGER_LENGTH = 150_000;
const COMMON = { bundle: true, platform: 'node', target: 'node20.19', legalComments: 'none' } as const;

/** Commander loads this at start for a feature that kata does not use: commands that are separate programs. */
const withoutUnusedModules: Plugin = {
  name: 'without-unused-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[/\\]commander[/\\]/.test(importer) ? { path, namespace: 'unused' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
  },
};

const starter = (chunk: string): string =>
  `require('./loader.cjs').loadChunk(require('node:path').join(__dirname, '../chunks'), './${chunk}.chunk')`;

/** Bundles the source into chunks that load on demand. Gives the paths of all that was bundled. */
export async function buildCode(): Promise<string[]> {
  const { metafile, outputFiles } = await build({
    ...COMMON,
    entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts', worker: 'src/runner/sandbox/worker.ts' },
    outdir: CHUNKS,
    outExtension: { '.js': '.chunk' },
    splitting: true,
    format: 'esm',
    mainFields: ['module', 'main'],
    // Some bundled packages are CommonJS, and expect this.
    define: { __filename: 'import.meta.url' },
    plugins: [withoutUnusedModules, patchLibraries],
    metafile: true,
    write: false,
  });
  for (const { path, text } of outputFiles) {
    const { code } = await transform(chunkToScript(text), {
      target: COMMON.target,
      minifyWhitespace: true,
      minifySyntax: true,
      legalComments: 'none',
    });
    // V8 keeps ASCII at one byte a character, which is quicker.
    writeWithFolders(
      path,
      code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
    );
    writeBytecode(basename(path), code.length < MAX_EAGER_LENGTH);
  }

  await build({ ...COMMON, entryPoints: ['src/support/chunk-loader.ts'], outfile: join(LIB, 'loader.cjs') });
  const api = Object.entries(metafile.outputs).find(([path]) => basename(path) === 'index.chunk')?.[1].exports;
  writeTree(LIB, [
    ['cli.cjs', `${starter('cli')};\n`],
    ['worker.cjs', `${starter('worker')};\n`],
    ['api.cjs', `module.exports = ${starter('index')};\n`],
    ['index.js', `import api from './api.cjs';\nexport const { ${api?.join(', ')} } = api;\n`],
  ]);
  return Object.keys(metafile.inputs);
}

function writeBytecode(name: string, isEager: boolean): void {
  // V8 would otherwise leave each function uncompiled until it is first called.
  if (isEager) setFlagsFromString('--no-lazy');
  const script = compileChunk(CHUNKS, name);
  setFlagsFromString('--lazy');
  writeWithFolders(join(CHUNKS, BYTECODE_FOLDER, name), sealedBytecode(CHUNKS, name, script));
}
