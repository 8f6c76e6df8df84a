import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { assetPath, installRoot } from '../src/support/install.js';
import { buildNotices, buildTypings, parseBuiltInPack } from './build-assets.js';
import { buildSandbox } from './build-sandbox.js';

process.chdir(installRoot);
rmSync('dist', { recursive: true, force: true });
mkdirSync(assetPath(''), { recursive: true });

const { metafile } = await build({
  entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts', worker: 'src/runner/sandbox/worker.ts' },
  outdir: 'dist/lib',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  minifySyntax: true,
  legalComments: 'none',
  metafile: true,
  // Some bundled packages are CommonJS, and expect these.
  define: { __filename: 'import.meta.url' },
  banner: { js: 'const require = process.getBuiltinModule;' },
});
const sandboxFiles = await buildSandbox();
buildTypings();
parseBuiltInPack();
buildNotices([...Object.keys(metafile.inputs), ...sandboxFiles]);
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.api.json'], {
  stdio: 'inherit',
});
