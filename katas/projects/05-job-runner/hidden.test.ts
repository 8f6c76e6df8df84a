import { describe, expect, expectTypeOf, test } from 'vitest';
import { CycleError, type Job, type Outcome, UnknownJob } from './job.js';
import { plan } from './plan.js';
import { report } from './report.js';
import { runAll } from './run.js';

type Graph = Record<string, string[]>;

const pause = () => new Promise<void>((resolve) => setTimeout(resolve, 5));

function jobsOf(graph: Graph, run = async (name: string) => {}): readonly Job[] {
  const jobs = Object.entries(graph).map(([name, needs]) =>
    Object.freeze({ name, needs: Object.freeze(needs), run: () => run(name) }),
  );
  return Object.freeze(jobs);
}

function errorOf(graph: Graph): unknown {
  try {
    plan(jobsOf(graph));
  } catch (error) {
    return error;
  }
  return 'no error';
}

/** Each job runs until the test ends it. */
async function begin(graph: Graph, limit: number) {
  const started: string[] = [];
  const open = new Map<string, PromiseWithResolvers<void>>();
  const jobs = jobsOf(graph, (name) => {
    const gate = Promise.withResolvers<void>();
    started.push(name);
    open.set(name, gate);
    return gate.promise;
  });
  let outcomes: Map<string, Outcome> | undefined;
  const result = runAll(jobs, limit).then((all) => (outcomes = new Map(all)));
  await Promise.race([result, pause()]);
  return {
    started,
    running: () => [...open.keys()].sort(),
    outcomes: () => outcomes && Object.fromEntries(outcomes),
    async end(name: string, error?: Error) {
      if (error) open.get(name)?.reject(error);
      else open.get(name)?.resolve();
      open.delete(name);
      await pause();
    },
  };
}

describe('plan.ts', () => {
  test('lists each job once, after all that it needs', () => {
    const graph = { e: ['d', 'a'], b: ['a', 'a'], d: ['b', 'c'], lone: [], constructor: [], c: ['a'], a: [] };
    const names = plan(jobsOf(graph)).map((job) => job.name);
    expect(names.toSorted()).toEqual(Object.keys(graph).sort());
    for (const [name, needs] of Object.entries(graph)) {
      for (const need of needs) expect(names.indexOf(need)).toBeLessThan(names.indexOf(name));
    }
    expect(plan([])).toEqual([]);
  });

  test('is quick for 60 jobs that share many needs', () => {
    const names = Array.from({ length: 60 }, (_, index) => `job${index}`);
    const graph = Object.fromEntries(names.map((name, index) => [name, names.slice(index + 1, index + 3)]));
    expect(plan(jobsOf(graph)).map((job) => job.name)).toEqual(names.toReversed());
  });

  test('names a need that does not exist', () => {
    const error = errorOf({ a: [], b: ['a', 'ghost'] });
    expect(error).toBeInstanceOf(UnknownJob);
    expect(error).toMatchObject({ job: 'ghost' });
  });

  test('names just the jobs of a circle, in its order', () => {
    const error = errorOf({ top: ['a'], a: ['leaf', 'c'], b: ['a'], c: ['b'], leaf: [] });
    expect(error).toBeInstanceOf(CycleError);
    expect(['a c b', 'c b a', 'b a c']).toContain(error instanceof CycleError && error.names.join(' '));
  });

  test('finds a job that needs itself', () => {
    expect(errorOf({ a: [], b: ['b'] })).toMatchObject({ names: ['b'] });
  });
});

describe('run.ts', () => {
  test('resolves to an empty map for no jobs', async () => {
    expect(await runAll([], 1)).toEqual(new Map());
  });

  test('rejects a bad plan, and runs nothing', async () => {
    const started: string[] = [];
    const run = async (name: string) => void started.push(name);
    await expect(runAll(jobsOf({ a: [], b: ['c'], c: ['b'] }, run), 2)).rejects.toThrow(CycleError);
    await expect(runAll(jobsOf({ a: [], b: ['ghost'] }, run), 2)).rejects.toThrow(UnknownJob);
    expect(started).toEqual([]);
  });

  test('starts a job as soon as all that it needs is done', async () => {
    const { running, end } = await begin({ both: ['a', 'b'], one: ['a'], a: [], b: [] }, 9);
    expect(running()).toEqual(['a', 'b']);
    await end('a');
    expect(running()).toEqual(['b', 'one']);
    await end('b');
    expect(running()).toEqual(['both', 'one']);
  });

  test.each([1, 3])('keeps %i running while there are enough jobs', async (limit) => {
    const { started, running, end, outcomes } = await begin({ a: [], b: [], c: [], d: [], e: [] }, limit);
    for (let left = 5; left > 0; left--) {
      expect(running()).toHaveLength(Math.min(limit, left));
      expect(outcomes()).toBeUndefined();
      await end(running()[running().length - 1]);
    }
    expect(started.toSorted()).toEqual(['a', 'b', 'c', 'd', 'e']);
    expect(Object.values(outcomes() ?? {})).toEqual(started.map(() => ({ status: 'done' })));
  });

  test('gives no room to a job that is still waiting', async () => {
    const { running } = await begin({ a: [], afterA: ['a'], b: [], afterB: ['b'] }, 2);
    expect(running()).toEqual(['a', 'b']);
  });

  test('skips all that depends on a failure, and runs the rest', async () => {
    const graph = { far: ['near'], near: ['bad', 'good'], bad: [], good: [], next: ['good'] };
    const { started, end, outcomes } = await begin(graph, 2);
    const error = new Error('Broken');
    await end('bad', error);
    await end('good');
    await end('next');
    expect(started.toSorted()).toEqual(['bad', 'good', 'next']);
    expect(outcomes()).toEqual({
      bad: { status: 'failed', error },
      near: { status: 'skipped' },
      far: { status: 'skipped' },
      good: { status: 'done' },
      next: { status: 'done' },
    });
  });

  test('takes a throw of any value as a failure, which frees its room', async () => {
    const jobs = jobsOf({ d: ['c'], c: ['b'], b: ['a'], a: [], other: [] }, () => {
      throw undefined;
    });
    const outcomes = await runAll(jobs, 1);
    const statuses = ['a', 'b', 'c', 'd', 'other'].map((name) => outcomes.get(name)?.status);
    expect(statuses).toEqual(['failed', 'skipped', 'skipped', 'skipped', 'failed']);
    expect(outcomes.get('a')).toEqual({ status: 'failed', error: undefined });
  });
});

describe('report.ts', () => {
  const reportOf = (outcomes: Record<string, Outcome>) => {
    const map: ReadonlyMap<string, Outcome> = new Map(Object.entries(outcomes));
    return report(map);
  };

  test('counts in a fixed order, and leaves out a count of 0', () => {
    const text = reportOf({ a: { status: 'skipped' }, b: { status: 'done' }, c: { status: 'done' } });
    expect(text).toBe('2 done, 1 skipped');
  });

  test('says when there was nothing to do', () => {
    expect(reportOf({})).toBe('nothing to do');
  });

  test('gives the reason for each failure, in the order of the map', () => {
    const text = reportOf({
      z: { status: 'failed', error: new RangeError('Too big') },
      a: { status: 'failed', error: 404 },
      m: { status: 'failed', error: null },
    });
    expect(text).toBe('3 failed\nz: Too big\na: 404\nm: null');
  });
});

test('keeps the types of the starter', () => {
  expectTypeOf(plan).returns.toEqualTypeOf<Job[]>();
  expectTypeOf(runAll).returns.toEqualTypeOf<Promise<Map<string, Outcome>>>();
  expectTypeOf(report).returns.toEqualTypeOf<string>();
});
