import type { Files } from '../../kata/kata.js';
import { equivalenceReasons } from '../../kata/reference.js';
import { inspectSyntax } from '../../runner/compiler/inspect.js';
import type { Judge } from '../../runner/tools.js';
import type { MutantReport, Survivor } from './findings.js';
import { type Mutation, mutationsOf } from './mutations.js';

export type Fate = 'killed' | 'survived' | 'invalid';

/** Changes `original` in small ways, one at a time, and asks `fatesOf` whether the tests notice. */
export async function measureMutants(
  original: Files,
  judge: Judge,
  fatesOf: (mutants: Files[]) => Promise<Fate[]>,
): Promise<MutantReport> {
  const report: MutantReport = { killed: 0, total: 0, invalid: 0, survivors: [], equivalent: [] };
  for (const [file, source] of Object.entries(original)) {
    const reasons = equivalenceReasons(source);
    const mutations = await judge.use(({ compiler }) => inspectSyntax(compiler, source, mutationsOf));
    const fates = await fatesOf(
      mutations.map(({ start, end, replacement }) => ({
        ...original,
        [file]: source.slice(0, start) + replacement + source.slice(end),
      })),
    );
    for (const [index, mutation] of mutations.entries()) {
      const fate = fates[index] ?? 'invalid';
      if (fate !== 'survived') {
        report[fate]++;
        continue;
      }
      const survivor = survivorOf(file, source, mutation);
      const reason = reasons.get(survivor.line);
      if (reason) report.equivalent.push({ ...survivor, reason });
      else report.survivors.push(survivor);
    }
  }
  return { ...report, total: report.killed + report.survivors.length };
}

function survivorOf(file: string, source: string, { start, end, replacement }: Mutation): Survivor {
  const linesBefore = source.slice(0, start).split('\n');
  const head = linesBefore.at(-1);
  const [tail] = source.slice(end).split('\n');
  return {
    file,
    line: linesBefore.length,
    before: `${head}${source.slice(start, end)}${tail}`,
    after: `${head}${replacement}${tail}`,
  };
}

/** `folder` is where the files of `original` are in the pack. */
export function markerProblems(folder: string, original: Files, { equivalent }: MutantReport): string[] {
  return Object.entries(original).flatMap(([file, source]) =>
    [...equivalenceReasons(source)].flatMap(([line, reason]) => {
      const place = `${folder}/${file}:${line}`;
      if (!reason) return [`${place}: "@equivalent" needs a reason. Say why no test can tell the mutant apart.`];
      return equivalent.some((mutant) => mutant.file === file && mutant.line === line)
        ? []
        : [`${place}: no mutant survives on this line. Remove "@equivalent".`];
    }),
  );
}
