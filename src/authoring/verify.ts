import type { Judge } from '../judge/judge.js';
import { judgeAll } from '../judge/pool.js';
import type { Kata } from '../kata/kata.js';
import { MANIFEST_FILE, type PackSource } from '../kata/source.js';
import { isQuiz, kindOf } from '../kinds/kinds.js';
import type { Findings, MutantReport, VerifyDepth } from '../kinds/verify/findings.js';
import { kataIdOf, readPack } from '../pack/load.js';
import { packagesProblem } from '../runner/tests/packages.js';
import { KataError } from '../support/errors.js';
import { hash } from '../support/hash.js';
import { sum } from '../support/numbers.js';
import type { OnProgress } from '../support/progress.js';
import { didYouMean } from '../support/suggest.js';
import { layoutProblems, nameProblems } from './verify-layout.js';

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
  const { pack } = read;
  const faults = [...read.unreadable, ...layoutProblems(source, pack, read.unreadable), ...nameProblems(source, pack)];
  const isWanted = filterFor(options.only, [...pack.katas, ...faults]);
  const taught = Object.keys(pack.lessons).filter((track) => isWanted({ id: track, track }));
  const { katas } = await verifyKatas(pack.katas.filter(isWanted), options);
  if (taught.length > 0) faults.push(...(await (await loadLessons()).lessonProblems(pack, taught)));
  if (options.order) faults.push(...(await (await loadLessons()).orderProblems(pack)));
  for (const { id, problems } of faults.filter(isWanted)) {
    const report = katas.find((kata) => kata.id === id);
    if (report) Object.assign(report, { ok: false, problems: [...report.problems, ...problems] });
    else katas.push({ id, ok: false, problems });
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
  const { packages } = kata.files;
  const refusal = packages && (await judge.use(({ sandbox }) => packagesProblem(sandbox, packages)));
  if (refusal) return { problems: [`${kata.folder}/kata.md: ${refusal}`] };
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
