import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { publint } from 'publint';
import { expect, test } from 'vitest';
import { run, scratch } from '../support/cli.js';

test('the package passes publint', async () => {
  const { messages } = await publint({ strict: true, level: 'warning' });
  expect(messages).toEqual([]);
});

test.skipIf(process.platform === 'win32')(
  'the packed files run alone, and the API example runs and has types',
  async () => {
    const { at, path, write } = scratch();
    const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
    for (const name of [...manifest.files, 'package.json'])
      cpSync(name, at('node_modules/kata', name), { recursive: true });
    for (const name of Object.keys(manifest.dependencies))
      symlinkSync(resolve('node_modules', name), at('node_modules', name));
    const example = readFileSync('examples/judge-a-source.mjs', 'utf8');
    write({ 'example.mjs': example, 'typed.mts': `${example}\n// @ts-expect-error\nconst wrong: number = kata.id;` });
    const node = (...args) => run(process.execPath, args, { cwd: path });

    expect((await node('node_modules/kata/bin/kata.js', 'start')).stdout).toContain('Made the workspace');
    expect(await node('example.mjs')).toEqual({ code: 0, stdout: 'failed false\npassed true\n', stderr: '' });
    expect(
      await node('node_modules/typescript/bin/tsc', '--noEmit', '--strict', '--module', 'nodenext', 'typed.mts'),
    ).toMatchObject({ code: 0, stdout: '' });
    expect(readFileSync('docs/architecture.md', 'utf8')).toContain(example);
  },
);
