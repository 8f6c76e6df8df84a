import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { wrongAnswersOf } from '../../src/kata/attempt.js';
import { isQuiz } from '../../src/kinds/kinds.js';
import { loadPack } from '../../src/pack/load.js';

const pack = await loadPack();
const codeKatas = pack.katas.filter(({ kind }) => kind === 'code');

test('the course has its tracks, kinds, hints and wrong answers', () => {
  const count = (matches) => pack.katas.filter(matches).length;
  const floors = {
    javascript: 16,
    objects: 14,
    classes: 12,
    iterators: 8,
    errors: 10,
    async: 16,
    modules: 8,
    testing: 14,
    projects: 4,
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
    test: 12,
  };
  for (const [name, floor] of Object.entries(floors)) {
    expect(
      count(({ track, kind }) => track === name || kind === name),
      name,
    ).toBeGreaterThanOrEqual(floor);
  }
  expect(pack.katas.length).toBeGreaterThanOrEqual(260);
  expect(pack.tracks.filter(({ id }) => !existsSync(`katas/${id}/lesson.md`))).toEqual([]);
  const idsWhere = (katas, isFaulty) => katas.filter(isFaulty).map(({ id }) => id);
  expect(idsWhere(pack.katas, ({ hints }) => hints.length < 2)).toEqual([]);
  expect(idsWhere(codeKatas, (kata) => wrongAnswersOf(kata).length < 2)).toEqual([]);
  expect(idsWhere(codeKatas, ({ files }) => !/expectTypeOf|@ts-expect-error/.test(files.tests.at(-1).source))).toEqual(
    [],
  );
  expect(idsWhere(pack.katas, (kata) => isQuiz(kata) && kata.files.main.split('\n').length > 31)).toEqual([]);
});
