import { afterEach, expect, test, vi } from 'vitest';
import { loadPack } from '../../src/pack/load.js';
import { isUndecided } from '../../src/practice/beginning.js';
import { countMisses } from '../../src/practice/misses.js';
import { currentKata, nextKata } from '../../src/practice/order.js';
import { conclude } from '../../src/runner/verdict.js';
import { PROGRESS_FORMAT } from '../../src/workspace/progress.js';

const course = await loadPack();
const done = (katas) => Object.fromEntries(katas.map(({ id }) => [id, { status: 'done' }]));

test('a workspace from before the question keeps its place, and meets the first track last', () => {
  const stored = PROGRESS_FORMAT.revive({ format: 1, katas: {}, activity: {} });
  expect([isUndecided(course, stored), currentKata(course, stored).id]).toEqual([false, 'seat-label']);
  expect(currentKata(course, { ...stored, current: 'fixed-stack' }).id).toBe('fixed-stack');
  const last = course.katas.at(-1);
  expect(nextKata(course, { ...stored, katas: done([last]) }, last).id).toBe('seat-label');
});

test('who came for generics goes on from there, then to the basics, and last to JavaScript', () => {
  const progress = { ...PROGRESS_FORMAT.empty(), firstTrack: 'generic-arrays' };
  const tracks = new Set();
  for (let kata = currentKata(course, progress); kata; kata = nextKata(course, progress, kata)) {
    tracks.add(kata.track);
    Object.assign(progress.katas, done([kata]));
  }
  expect([[...tracks][0], ...[...tracks].slice(-4)]).toEqual([
    'generic-arrays',
    'basics',
    'objects',
    'classes',
    'javascript',
  ]);
});

test('only a learner who has not begun is asked', () => {
  const fresh = PROGRESS_FORMAT.empty();
  const changes = [{}, { current: course.katas[0].id }, { current: 'fixed-stack' }, { firstTrack: 'basics' }];
  expect(changes.map((change) => isUndecided(course, { ...fresh, ...change }))).toEqual([true, true, false, false]);
});

afterEach(() => vi.useRealTimers());

const ERROR = { diagnostics: [{ message: 'Expression expected.' }] };
const giving = (received) => ({ tests: [{ name: 'adds', status: 'failed', received }] });

test.each([
  [
    'half-typed code',
    [
      ['a +', ERROR],
      ['a + (', ERROR],
    ],
    0,
  ],
  [
    'code that compiles and is only added to',
    [
      ['a', giving('1')],
      ['a+b', giving('3')],
    ],
    0,
  ],
  [
    'wrong answers that are taken back',
    [
      ['a - b', giving('1')],
      ['a * b', giving('2')],
    ],
    2,
  ],
  [
    'one way of failing, twice',
    [
      ['a - b', giving('1')],
      ['-b + a', giving('1')],
    ],
    1,
  ],
  ['a version that is left standing', [['a +', ERROR, 60_000]], 1],
])('misses on the way to a right answer: %s', async (_, saves, expected) => {
  vi.useFakeTimers();
  const record = vi.fn(async () => {});
  const misses = countMisses(record);
  for (const [text, findings, pause = 1000] of saves) {
    await misses.movedOn({ file: text });
    misses.failed({ files: { file: text }, verdict: conclude('sum', findings) });
    vi.advanceTimersByTime(pause);
  }
  await misses.movedOn({ file: 'a + b + c' });
  expect(record).toHaveBeenCalledTimes(expected);
});
