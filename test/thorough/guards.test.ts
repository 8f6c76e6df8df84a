import { cpSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { GUARDS } from '../support/attacks.js';
import { run, scratch } from '../support/cli.js';

const BUILD_AND_JUDGE = `import { readFileSync } from 'node:fs';
import { buildCode } from './scripts/build-code.js';
import { buildSandbox } from './scripts/build-sandbox.js';
await (process.argv[2].startsWith('src/runner/sandbox') ? buildCode() : buildSandbox());
const { judge } = await import('./dist/lib/index.js');
const verdicts = [];
for (const { kata, source } of JSON.parse(readFileSync(0, 'utf8'))) verdicts.push(await judge(kata, source));
console.log(JSON.stringify(verdicts));`;

test.each(GUARDS)('every attack wins without the guard: $guard', async ({ removal: [file, from, to], attacks }) => {
  const { at, path, read, edit } = scratch({ 'attack.ts': BUILD_AND_JUDGE });
  for (const part of ['src', 'scripts', 'dist', 'package.json']) cpSync(part, at(part), { recursive: true });
  symlinkSync(resolve('node_modules'), at('node_modules'), 'junction');
  expect(read(file)).toMatch(from);
  edit(file, (text) => text.replace(from, to));

  const { stdout, stderr } = await run(process.execPath, ['--import', 'tsx', 'attack.ts', file], {
    cwd: path,
    input: JSON.stringify(attacks),
  });
  expect(stderr).toBe('');
  const verdicts = JSON.parse(stdout);
  const lost = attacks.flatMap(({ trick, isWon }, index) => (isWon(verdicts[index]) ? [] : [trick, verdicts[index]]));
  expect(lost).toEqual([]);
});
