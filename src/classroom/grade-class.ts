import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Attempt } from '../kata/attempt.js';
import { KataError } from '../support/errors.js';
import type { OnProgress } from '../support/progress.js';
import { loadAssignment } from './assignment.js';
import { collect } from './collect/collect.js';
import { fillGradebook, readGradebook } from './give-back/gradebook.js';
import type { ReportData } from './give-back/report.js';
import { writeResults } from './give-back/write-results.js';
import { ADJUSTMENTS_TEMPLATE, readAdjustments, readRoster, readTimes } from './people/class-tables.js';
import { identify } from './people/identify.js';
import { type GradeOptions, planRun, rememberRun } from './results-folder.js';
import { computeGrades } from './score/grades.js';
import { scoreAll } from './score/kata-scores.js';
import { findSimilarPairs } from './score/similarity.js';
import { openVerdictCache } from './score/verdict-cache.js';

export interface Graded extends ReportData {
  /** The content of grades.json. */
  record: object;
  /** The path of the filled-in gradebook. */
  gradebook: string | undefined;
  adjustments: string;
}

export async function gradeClass(given: GradeOptions, progressOf: (stage: string) => OnProgress): Promise<Graded> {
  const options = planRun(given);
  const { out, assignment: assignmentPath, submissions } = options;
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  if (resolve(out) === resolve(submissions)) throw new KataError('--out is the folder of submissions. Name another.');
  if (options.column !== undefined && !options.gradebook) throw new KataError('--column needs --gradebook. Add it.');

  // Every table is read first, so that a mistake in one shows before the long part.
  const assignment = await loadAssignment(assignmentPath);
  const roster = options.roster === undefined ? undefined : readRoster(options.roster, warn);
  const gradebook =
    options.gradebook === undefined ? undefined : readGradebook(options.gradebook, options.column, assignment, warn);
  const times = options.times === undefined ? [] : readTimes(options.times, assignment.zone, warn);
  const adjustmentsPath = options.adjustments ?? join(out, 'adjustments.csv');
  const hasAdjustments = options.adjustments !== undefined || existsSync(adjustmentsPath);
  const adjustments = hasAdjustments ? readAdjustments(adjustmentsPath, warn) : [];

  const own = [
    out,
    assignmentPath,
    assignment.pack.location,
    options.roster,
    options.times,
    options.gradebook,
    adjustmentsPath,
  ];
  const { handins, files } = await collect(
    submissions,
    assignment,
    own.flatMap((path) => path ?? []),
    progressOf('Reading'),
  );
  if (handins.length === 0 && !roster)
    throw new KataError(`${submissions} holds no submissions. Check that it is the right download.`);
  const { compare } = new Intl.Collator('en', { numeric: true });
  const students = identify(handins, roster, [...(gradebook?.people.values() ?? [])], assignment.id).sort((a, b) =>
    compare(a.id, b.id),
  );
  const marks = await scoreAll(
    assignment,
    students.map(({ handin, variantId }) => ({ work: workOf(handin), variantId })),
    { cache: openVerdictCache(join(out, '.verdicts.jsonl')), onProgress: progressOf('Judging') },
  );
  const grades = computeGrades(
    assignment,
    students,
    marks,
    { times, platformTimes: gradebook?.times ?? [], adjustments },
    out,
    warn,
  );
  if (assignment.due && handins.length > 0 && !grades.some(({ submittedAt }) => submittedAt)) {
    warn('This download has no submission times, so no late penalty is applied. Give them with --times.');
  }
  for (const { path, student, reason } of files) {
    if (student === null && reason !== 'is clutter') warn(`${path} ${reason}, and is nobody's work.`);
  }

  const filled = gradebook && filledName(out, gradebook.table.path);
  if (gradebook && filled) writeFileSync(filled, fillGradebook(gradebook, grades, warn));
  if (!gradebook && existsSync(join(out, 'gradebook.csv'))) {
    warn(`${join(out, 'gradebook.csv')} is from an earlier run. Pass --gradebook to bring it up to date.`);
  }
  if (!hasAdjustments) writeFileSync(adjustmentsPath, ADJUSTMENTS_TEMPLATE);
  const pairs = findSimilarPairs(
    assignment.items.map(({ kata }) => kata),
    grades,
  );
  await rememberRun(options);
  const data = { assignment, grades, pairs, files, warnings };
  return {
    ...data,
    record: await writeResults(out, data, options.showHidden ?? false),
    gradebook: filled,
    adjustments: adjustmentsPath,
  };
}

const workOf = (handin: { texts: Map<string, string> } | undefined): Map<string, Attempt> => handin?.texts ?? new Map();

/** Never the instructor's own file. */
function filledName(out: string, original: string): string {
  const usual = join(out, 'gradebook.csv');
  return resolve(usual) === resolve(original) ? join(out, 'gradebook-filled.csv') : usual;
}
