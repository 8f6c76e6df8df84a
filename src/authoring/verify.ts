import type { Judge } from '../judge/judge.js';
import { judgeAll } from '../judge/pool.js';
import { type Kata, LESSON_FILE, type Pack } from '../kata/kata.js';
import { MANIFEST_FILE, type PackSource } from '../kata/source.js';
import { isQuiz, kindOf } from '../kinds/kinds.js';
import type { Findings, MutantReport, VerifyDepth } from '../kinds/verify/findings.js';
import { kataFolders, kataIdOf, readPack, type Unreadable } from '../pack/load.js';
import { KataError } from '../support/errors.js';
import { hash } from '../support/hash.js';
import { sum } from '../support/numbers.js';
import type { OnProgress } from '../support/progress.js';
import { didYouMean } from '../support/suggest.js';

export interface VerifyOptions extends VerifyDepth {
  /** Ids of katas or tracks. */
  only?: string[] | undefined;
  /** The percentage of mutants that must be killed. */
  minKilled?: number | undefined;
  /** Check that no reference uses syntax before the course has shown it. */
  order?: boolean | undefined;
  onProgress?: OnProgress;
  known?: KnownReports | undefined;
}

/** What was found in katas so far, by a hash of their content. An unchanged kata is not judged again. */
export type KnownReports = Map<string, Findings>;

export interface KataReport extends Findings {
  id: string;
  ok: boolean;
}

export interface PackReport {
  ok: boolean;
  katas: KataReport[];
  /** How many were checked. One that is untrue is among the katas, with its problems. */
  lessons?: number;
  mutants?: { killed: number; total: number; invalid: number; equivalent: number; minKilled: number };
}

const loadLessons = (): Promise<typeof import('./lessons/verify-lessons.js')> => import('./lessons/verify-lessons.js');

export async function verifyPack(source: PackSource, options: VerifyOptions): Promise<PackReport> {
  let read: Awaited<ReturnType<typeof readPack>>;
  try {
    read = await readPack(source);
  } catch (error) {
    return { ok: false, katas: [{ id: MANIFEST_FILE, ok: false, problems: problemsIn(error) }] };
  }
  const unreadable = [...read.unreadable, ...layoutProblems(source, read.pack, read.unreadable)];
  const isWanted = filterFor(options.only, [...read.pack.katas, ...unreadable]);
  const taught = Object.keys(read.pack.lessons).filter((track) => isWanted({ id: track, track }));
  const { katas } = await verifyKatas(read.pack.katas.filter(isWanted), options);
  katas.push(...unreadable.filter(isWanted).map(({ id, problems }) => ({ id, ok: false, problems })));
  for (const { track, problems } of taught.length > 0
    ? await (await loadLessons()).verifyLessons(read.pack, taught)
    : []) {
    if (problems.length > 0) katas.push({ id: `${track}/${LESSON_FILE}`, ok: false, problems });
  }
  const early = options.order ? await (await loadLessons()).orderProblems(read.pack) : undefined;
  for (const report of katas) {
    const problem = early?.get(report.id);
    if (problem) Object.assign(report, { ok: false, problems: [...report.problems, problem] });
  }
  const ok = katas.every((kata) => kata.ok);
  const lessons = taught.length > 0 && { lessons: taught.length };
  if (!options.mutants) return { ok, katas, ...lessons };
  const count = (pick: (report: MutantReport) => number): number =>
    sum(katas.map(({ mutants }) => (mutants ? pick(mutants) : 0)));
  const mutants = {
    killed: count(({ killed }) => killed),
    total: count(({ total }) => total),
    invalid: count(({ invalid }) => invalid),
    equivalent: count(({ equivalent }) => equivalent.length),
    minKilled: options.minKilled ?? 0,
  };
  return { ok: ok && mutants.killed * 100 >= mutants.minKilled * mutants.total, katas, ...lessons, mutants };
}

export async function verifyKatas(katas: Kata[], options: VerifyOptions): Promise<PackReport> {
  let done = 0;
  const reports = await judgeAll(katas, async (kata, judge): Promise<KataReport> => {
    const found = await examineOnce(kata, judge, options).catch((error) => ({ problems: problemsIn(error) }));
    const problems = [...proseProblems(kata), ...found.problems];
    options.onProgress?.(++done, katas.length);
    return { id: kata.id, ok: problems.length === 0, ...found, problems };
  });
  return { ok: reports.every(({ ok }) => ok), katas: reports };
}

async function examineOnce(kata: Kata, judge: Judge, options: VerifyOptions): Promise<Findings> {
  const key = hash(JSON.stringify(kata));
  const findings = options.known?.get(key) ?? (await examine(kata, judge, options));
  options.known?.set(key, findings);
  return findings;
}

async function examine(kata: Kata, judge: Judge, depth: VerifyDepth): Promise<Findings> {
  const findings = await kindOf(kata).verify(kata, judge, depth);
  const untrue = kata.learn ? await (await loadLessons()).learnProblems(kata, judge) : [];
  return { ...findings, problems: [...findings.problems, ...untrue] };
}

function proseProblems({ folder, task, hints, explanation, imported, kind }: Kata): string[] {
  return [
    !task && !isQuiz({ kind }) && 'has no task. Write it below the front matter.',
    !imported && hints.length === 0 && 'has no hint. Add a "## Hint" section.',
    !imported && !explanation && 'has no explanation. Add an "## Explanation" section.',
  ].flatMap((problem) => (problem ? [`${folder}/kata.md: ${problem}`] : []));
}

function layoutProblems(source: PackSource, pack: Pack, unreadable: Unreadable[]): Unreadable[] {
  const unlisted = source
    .list('.')
    .filter(({ name, isFolder }) => isFolder && !/^(\.|node_modules$)/.test(name))
    .filter(({ name }) => !pack.tracks.some(({ id }) => id === name))
    .filter(({ name }) => kataFolders(source, name).some((kata) => source.read(`${name}/${kata}/kata.md`)))
    .map(({ name }) => [name, `the folder "${name}" holds katas, but is not in "tracks". Add it there.`] as const);
  const empty = pack.tracks
    .filter(({ id }) => ![...pack.katas, ...unreadable].some(({ track }) => track === id))
    .map(({ id }) => [id, `the track "${id}" has no katas. Add one with "kata new", or remove the track.`] as const);
  const trackless = pack.tracks.length === 0 ? [['', 'has no tracks. Add a kata with "kata new".'] as const] : [];
  return [...unlisted, ...empty, ...trackless].map(([track, problem]) => ({
    id: MANIFEST_FILE,
    track,
    problems: [`${MANIFEST_FILE}: ${problem}`],
  }));
}

type Placed = Pick<Kata, 'id' | 'track'>;

function filterFor(names: string[] | undefined, all: Placed[]): (kata: Placed) => boolean {
  if (!names) return () => true;
  const known = all.flatMap(({ id, track }) => [id, track]);
  const wanted = names.map((name) => (known.includes(name) ? name : kataIdOf(name)));
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown) throw new KataError(`This pack has no kata or track "${unknown}".${didYouMean(unknown, known)}`);
  return ({ id, track }) => wanted.includes(id) || wanted.includes(track);
}

function problemsIn(error: unknown): string[] {
  if (error instanceof KataError) return error.message.split('\n');
  throw error;
}
