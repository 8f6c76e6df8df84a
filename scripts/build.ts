import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { assetPath, installRoot } from '../src/support/install.js';
import { buildNotices, buildTypings, parseBuiltInPack } from './build-assets.js';
import { buildCode } from './build-code.js';
import { buildPage } from './build-page.js';
import { buildSandbox } from './build-sandbox.js';

process.chdir(installRoot);
rmSync('dist', { recursive: true, force: true });
mkdirSync(assetPath(''), { recursive: true });

const codeFiles = await buildCode();
const sandboxFiles = await buildSandbox();
const pageFiles = await buildPage();
buildTypings();
parseBuiltInPack();
buildNotices([...codeFiles, ...sandboxFiles, ...pageFiles]);
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'scripts/tsconfig.api.json'], {
  stdio: 'inherit',
});
