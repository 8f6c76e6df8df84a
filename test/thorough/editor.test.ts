import { resolve } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { run, scratch } from '../support/cli.js';
import { npm } from '../support/npm.js';
import { folderOf, SHAPES, writeShapes } from '../support/shapes.js';

const folder = scratch({ 'older/package.json': '{}' });

beforeAll(async () => {
  writeShapes(folder, 'pack');
  await npm(folder.at('older'), 'install', 'typescript@5.9.3');
  expect(await folder.kata('init --pack pack')).toMatchObject({ code: 0 });
}, 600_000);

test.each(Object.keys(SHAPES))('the judge passes %s', async (id) => {
  const { code, stdout, stderr } = await folder.kata(`check ${id}`);
  expect(code, stdout + stderr).toBe(0);
});

describe.each([
  ['5.9', folder.at('older/node_modules/typescript/bin/tsc')],
  ['7', resolve('node_modules/typescript/bin/tsc')],
])("an editor with TypeScript %s and the workspace's settings", (_, tsc) => {
  const errorsIn = async (project) =>
    (await run(process.execPath, [tsc, '-p', folder.at('kata-workspace', project)])).stdout;

  test.each([...Object.keys(SHAPES).map(folderOf), '.'])('finds no error in %s', async (project) => {
    expect(await errorsIn(project)).toBe('');
  });

  test('finds what the judge finds, in a package and in what the sandbox lacks', async () => {
    const file = `kata-workspace/${folderOf('packages')}/solution.ts`;
    const before = folder.read(file);
    folder.edit(file, (text) => `${text}export const text: string = chunk([1]);\ndocument.title;\n`);
    const [inEditor, judged] = [await errorsIn(folderOf('packages')), await folder.json('check packages')];
    folder.write({ [file]: before });
    expect(inEditor.match(/(?<=error TS)\d+/g)).toEqual(['2322', '2584']);
    expect(judged.diagnostics.map(({ code }) => code)).toEqual([2322, 2584]);
  });
});
