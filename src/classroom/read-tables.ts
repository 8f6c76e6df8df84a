import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { DateTime } from 'luxon';
import type { Assignment } from './assignment.js';
import { type Gradebook, readGradebook } from './give-back/gradebook.js';
import type { Intake, Keyed } from './people/class-tables.js';
import type { Lists } from './people/identify.js';
import { readGroups, readRoster } from './people/roster.js';
import type { Run } from './results-folder.js';
import { type Adjustment, readAdjustments } from './score/adjustments.js';
import { readTimes } from './score/submission-times.js';

export interface Tables extends Lists {
  gradebook: Gradebook | undefined;
  times: Keyed<DateTime>[];
  adjustments: Keyed<Adjustment>[];
  adjustmentsPath: string;
}

export async function readTables(run: Run, assignment: Assignment, intake: Intake): Promise<Tables> {
  const isGradebookToo = run.gradebook !== undefined && resolve(run.gradebook) === resolve(run.roster ?? '');
  const roster = run.roster === undefined ? undefined : await readRoster(run.roster, intake, isGradebookToo);
  const gradebook =
    run.gradebook === undefined ? undefined : await readGradebook(run.gradebook, run, assignment, intake);
  const usual = join(run.out, 'adjustments.csv');
  const adjustmentsPath = run.adjustments ?? usual;
  const hasAdjustments = run.adjustments !== undefined || existsSync(usual);
  if (resolve(adjustmentsPath) !== resolve(usual) && existsSync(usual)) {
    const unused = await readAdjustments(usual, assignment.rubric, { warn() {}, tables: [] }).catch(() => [usual]);
    if (unused.length > 0) intake.warn(`${usual} has rows, but is not read: --adjustments names ${adjustmentsPath}.`);
  }
  const others = gradebook?.people ?? [];
  return {
    roster,
    gradebook,
    others,
    memberships: run.groups === undefined ? [] : await readGroups(run.groups, intake),
    platformMemberships: others.flatMap(({ ids, name, place, facts }) =>
      facts?.group ? { ids, name, place, value: facts.group } : [],
    ),
    times: run.times === undefined ? [] : await readTimes(run.times, assignment.zone, intake),
    adjustments: hasAdjustments ? await readAdjustments(adjustmentsPath, assignment.rubric, intake) : [],
    adjustmentsPath,
  };
}
