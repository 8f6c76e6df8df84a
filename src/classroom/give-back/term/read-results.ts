import { join } from 'node:path';
import * as v from 'valibot';
import { KataError, type Warn } from '../../../support/errors.js';
import { parseRecord } from '../../../support/json.js';
import { plural, readTextIfPresent } from '../../../support/text.js';
import { countBehind } from '../../mark/behind.js';
import { readEntries } from '../../mark/marks-folder.js';
import { hasClassRecord, readClassRecord } from '../../mark/records.js';

const points = { score: v.number(), maxScore: v.number() };
const gradesSchema = v.object({
  assignment: v.string(),
  students: v.array(
    v.object({
      id: v.string(),
      name: v.string(),
      status: v.string(),
      late: v.boolean(),
      katas: v.array(v.object({ id: v.string(), ...points })),
      ...points,
    }),
  ),
});

export type Result = v.InferOutput<typeof gradesSchema>['students'][number] & { ids: string[]; isHeld: boolean };

/** One results folder. */
export interface Results {
  id: string;
  title: string;
  folder: string;
  due: string | null;
  /** By kata id. */
  concepts: Map<string, string[]>;
  students: Result[];
}

export function readResults(folder: string, warn: Warn): Results {
  const path = join(folder, 'grades.json');
  const text = readTextIfPresent(path);
  if (text === undefined)
    throw new KataError(`${folder} is not a results folder. Name folders that "kata grade --out" wrote.`);
  const parsed = v.safeParse(gradesSchema, parseRecord(text));
  if (!parsed.success) throw new KataError(`${path} is damaged, or not kata's. Grade that assignment again.`);
  const { assignment: id, students } = parsed.output;

  const record = hasClassRecord(folder) ? readClassRecord(folder) : undefined;
  if (!record)
    warn(
      `${folder} does not say which concepts its katas teach, so it is left out of the concepts. Grade it again to add them.`,
    );
  const behind = record ? countBehind(record, readEntries(folder, warn)) : 0;
  if (behind > 0)
    warn(
      `${folder}: the grades of ${plural(behind, 'student')} do not show the latest marks. Run "kata grade ${folder}".`,
    );
  const recorded = new Map(record?.students.map((student) => [student.ids[0], student]));
  return {
    id,
    title: record?.title ?? id,
    folder,
    due: record?.due ?? null,
    concepts: new Map(record?.katas.map((kata) => [kata.id, kata.concepts])),
    students: students.map((student) => {
      const { ids = [student.id], isHeld = false } = recorded.get(student.id) ?? {};
      return { ...student, ids, isHeld };
    }),
  };
}
