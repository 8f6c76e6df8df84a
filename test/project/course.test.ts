import { expect, test } from 'vitest';
import { loadPack } from '../../src/pack/load.js';

const pack = await loadPack();
const codeKatas = pack.katas.filter(({ kind }) => kind === 'code');

test('the course has its tracks, kinds, hints and wrong answers', () => {
  const count = (matches) => pack.katas.filter(matches).length;
  const floors = {
    basics: 12,
    'generic-arrays': 14,
    'to-array': 12,
    erasure: 9,
    variance: 11,
    casts: 14,
    legacy: 8,
    signatures: 12,
    collections: 12,
    'type-level': 16,
    predict: 35,
    spot: 12,
    code: 60,
  };
  for (const [name, floor] of Object.entries(floors)) {
    expect(
      count(({ track, kind }) => track === name || kind === name),
      name,
    ).toBeGreaterThanOrEqual(floor);
  }
  const idsWhere = (katas, isFaulty) => katas.filter(isFaulty).map(({ id }) => id);
  expect(idsWhere(pack.katas, ({ hints }) => hints.length < 2)).toEqual([]);
  expect(idsWhere(codeKatas, ({ files }) => Object.keys(files.wrong).length < 2)).toEqual([]);
  expect(idsWhere(codeKatas, ({ files }) => !/expectTypeOf|@ts-expect-error/.test(files.tests.at(-1).source))).toEqual(
    [],
  );
  expect(idsWhere(pack.katas, ({ kind, files }) => kind !== 'code' && files.main.split('\n').length > 31)).toEqual([]);
});
