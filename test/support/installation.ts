import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { compilerPackageFolder } from '../../src/runner/compiler/process.js';
import { run } from './cli.js';

/** An installation of kata inside a scratch folder, with a compiler whose files a test may replace or remove. */
export function installInto({ at, path, write }) {
  const compiler = `node_modules/@typescript/typescript-${process.platform}-${process.arch}`;
  for (const name of ['bin', 'dist', 'package.json']) cpSync(name, at('node_modules/kata', name), { recursive: true });
  symlinkSync(resolve('katas'), at('node_modules/kata/katas'));
  write({
    'node_modules/typescript/package.json': readFileSync('node_modules/typescript/package.json'),
    [`${compiler}/package.json`]: readFileSync(join(compilerPackageFolder(), 'package.json')),
  });
  cpSync(join(compilerPackageFolder(), 'lib'), at(compiler, 'lib'), { recursive: true });
  const kata = (args) =>
    run(process.execPath, [at('node_modules/kata/bin/kata.js'), ...args.split(' ')], {
      cwd: path,
      env: { ...process.env, NO_COLOR: '1' },
    });
  return { kata, lib: at(compiler, 'lib') };
}
