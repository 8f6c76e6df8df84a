import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { KataError } from '../support/errors.js';
import { writeWithFolders } from '../support/files.js';
import type { OnProgress } from '../support/progress.js';
import { loadAssignment } from './assignment.js';
import { collect } from './collect/collect.js';
import { accountForFiles, warnOfGrades } from './give-back/accounts.js';
import { changesSince, otherAssignment, pairWithEarlier, readEarlier } from './give-back/changes.js';
import { fillGradebook, type Placed, placeRows } from './give-back/fill-gradebook.js';
import { type Results, writeResults } from './give-back/write-results.js';
import type { Intake } from './people/class-tables.js';
import { identify } from './people/identify.js';
import { readTables } from './read-tables.js';
import { type GradeOptions, planRun, rememberRun, TABLES } from './results-folder.js';
import { adjustmentsTemplate } from './score/adjustments.js';
import { scoreClass } from './score/score-class.js';
import { findSimilarPairs } from './score/similarity.js';
import { openVerdictCache } from './score/verdict-cache.js';

export interface Graded extends Results {
  /** The content of grades.json. */
  record: object;
  /** The filled-in copy. */
  gradebook: { path: string; column: string } | undefined;
  adjustments: string;
  remembered: string[];
}

export async function gradeClass(options: GradeOptions, progressOf: (stage: string) => OnProgress): Promise<Graded> {
  const run = planRun(options);
  const { out, submissions } = run;
  const warnings: string[] = [];
  const intake: Intake = { warn: (message) => void warnings.push(message), tables: [] };
  const { warn } = intake;

  // Every table is read first, so that a mistake in one shows before the long part.
  const assignment = await loadAssignment(run.assignment);
  if ((run.id ?? assignment.id) !== assignment.id) throw otherAssignment(out, run.id ?? '', assignment.id);
  const earlier = readEarlier(out, assignment.id);
  const tables = await readTables(run, assignment, intake);
  const { gradebook, adjustmentsPath } = tables;

  const own = [out, run.assignment, assignment.pack.location, ...TABLES.flatMap((table) => run[table] ?? [])];
  const { handins, strays } = await collect(submissions, assignment, own, progressOf('Reading'));
  if (handins.length === 0 && !tables.roster)
    throw new KataError(`${submissions} holds no submissions. Check that it is the right download.`);

  const everyone = identify(handins, tables, assignment.id, warn);
  const placed: Placed = gradebook ? placeRows(gradebook, everyone.finder) : new Map();
  const worksheet = new Map([...placed].map(([student, [row]]) => [student, row?.facts ?? {}]));
  const before = pairWithEarlier(everyone.students, earlier ?? []);

  const { grades, outcomes, adjusted } = await scoreClass(
    assignment,
    everyone,
    { ...tables, worksheet },
    { out, adjusted: run.adjusted, workOf: (student) => before.get(student)?.work },
    { cache: openVerdictCache(join(out, '.verdicts.jsonl')), onProgress: progressOf('Judging') },
    warn,
  );
  warnOfGrades(assignment, grades, warn);
  const files = accountForFiles(outcomes, strays, warn);

  const filled = gradebook && {
    path: filledName(out, gradebook.table.path),
    column: gradebook.table.header[gradebook.column] ?? '',
  };
  if (gradebook && filled) writeWithFolders(filled.path, fillGradebook(gradebook, placed, grades, assignment, warn));
  else if (existsSync(join(out, 'gradebook.csv')))
    warn(`${join(out, 'gradebook.csv')} is from an earlier run. Pass --gradebook to bring it up to date.`);
  if (!existsSync(adjustmentsPath)) writeWithFolders(adjustmentsPath, adjustmentsTemplate(assignment.rubric));
  rememberRun({ ...run, id: assignment.id, adjusted });

  const katas = assignment.items.map(({ kata }) => kata);
  const changes = earlier ? changesSince(earlier, before, grades) : [];
  const results = {
    assignment,
    grades,
    pairs: findSimilarPairs(katas, grades),
    files,
    tables: intake.tables,
    changes,
    warnings,
  };
  const record = writeResults(out, results, run.showHidden ?? false);
  return { ...results, record, gradebook: filled, adjustments: adjustmentsPath, remembered: run.remembered };
}

/** Never the instructor's own file. */
function filledName(out: string, original: string): string {
  const usual = join(out, 'gradebook.csv');
  return resolve(usual) === resolve(original) ? join(out, 'gradebook-filled.csv') : usual;
}
