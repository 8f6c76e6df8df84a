import { expect, test } from 'vitest';
import { solutionOf } from '../../src/kata/attempt.js';
import { loadPack } from '../../src/pack/load.js';
import { suspectsIn } from '../../src/runner/advice/failures/failures.js';
import { parseFile } from '../../src/runner/compiler/parsed.js';
import { limitsOf } from '../../src/runner/limits.js';
import { setupOf } from '../../src/runner/prepared.js';
import { judge } from '../support/judging.js';

function suspectsOf(kata, files) {
  const sources = { ...files, ...kata.files.implementations?.subject };
  return judge.use(({ compiler }) =>
    compiler.compile(setupOf(kata), sources, limitsOf(kata), async (compilation) => {
      const inFile = async (name) =>
        suspectsIn(compilation.checker, { kata, source: await parseFile(compilation, name), failed: [] });
      return (await Promise.all(Object.keys(files).map(inFile))).flat().map(({ message }) => `${kata.id}: ${message}`);
    }),
  );
}

// Whatever else fails, such a line would be blamed.
test('no line of a reference looks like a mistake', async () => {
  const katas = (await loadPack()).katas.filter(solutionOf);
  const blamed = [];
  for (const kata of katas) blamed.push(...(await suspectsOf(kata, solutionOf(kata))));
  expect(blamed).toEqual([]);
  expect(await suspectsOf(katas[0], { 'solution.ts': '[10, 9].toSorted();' })).not.toEqual([]);
});
