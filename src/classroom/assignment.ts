import { dirname, resolve } from 'node:path';
import { type DateTime, Info, SystemZone } from 'luxon';
import * as v from 'valibot';
import type { Kata, Pack } from '../kata/kata.js';
import { findKata, loadPack } from '../pack/load.js';
import { identifier } from '../pack/schema.js';
import { openPackSource } from '../pack/source.js';
import { KataError } from '../support/errors.js';
import { rounded, sum } from '../support/numbers.js';
import { normalizeId, readText, titleFrom } from '../support/text.js';
import { parseMoment } from '../support/times.js';
import { flag, mapping, numberFrom, parseYaml, text } from '../support/yaml.js';
import type { Criterion } from './mark/sheet.js';
import { RESERVED_COLUMNS } from './score/adjustments.js';

const deadline = v.pipe(
  text,
  v.check(
    (written) => typeof parseMoment(written, 'UTC') !== 'string',
    ({ input }) => `is unclear: ${parseMoment(input, 'UTC')}`,
  ),
);

const rubric = v.optional(
  v.array(
    mapping({ id: identifier, title: v.exactOptional(text), points: numberFrom(0) }),
    'must be a list of { id, title, points }.',
  ),
  [],
);

const VISIBILITIES = ['visible', 'after_due_date', 'after_published'] as const;

const schema = mapping({
  id: identifier,
  title: text,
  pack: v.exactOptional(text),
  katas: v.pipe(
    v.array(mapping({ id: text, points: numberFrom(0), rubric }), 'must be a list of { id, points }.'),
    v.nonEmpty('must name at least one kata.'),
  ),
  rubric,
  attempts: v.optional(v.picklist(['latest', 'best'], 'must be "latest" or "best".'), 'latest'),
  hiddenResults: v.optional(v.picklist(VISIBILITIES, `must be one of ${VISIBILITIES.join(', ')}.`), 'visible'),
  due: v.exactOptional(deadline),
  timezone: v.exactOptional(
    v.pipe(
      text,
      v.check((zone) => Info.normalizeZone(zone).isValid, 'must be a time zone, such as America/Chicago.'),
    ),
  ),
  late: v.exactOptional(
    mapping({
      percentPerDay: v.optional(numberFrom(0, 100), 0),
      maxDays: v.exactOptional(numberFrom(0)),
      graceMinutes: v.optional(numberFrom(0), 0),
    }),
  ),
  extensions: v.nullish(v.record(v.string(), deadline, 'must map student ids to times.'), {}),
  creditWithErrors: v.optional(numberFrom(0, 1), 0),
  variants: v.optional(flag, false),
  hints: v.optional(flag, true),
});

/** assignment.yaml as written. */
export type AssignmentFile = v.InferOutput<typeof schema>;

export interface Item {
  kata: Kata;
  points: number;
}

export interface Assignment
  extends Pick<
    AssignmentFile,
    'id' | 'title' | 'creditWithErrors' | 'variants' | 'hints' | 'attempts' | 'hiddenResults'
  > {
  written: AssignmentFile;
  pack: Pack;
  items: Item[];
  /** Marked by hand. A kata's own criterion has the id `<kata>/<id>`. */
  rubric: Criterion[];
  /** Of the katas and the rubric. */
  maxScore: number;
  zone: string;
  /** The last instant that is on time. */
  due: DateTime | undefined;
  /** By normalised student id. */
  extensions: Map<string, DateTime>;
  late: NonNullable<AssignmentFile['late']>;
}

export async function loadAssignment(path: string): Promise<Assignment> {
  const written = parseYaml(readText(path), schema, path);
  const pack = await loadPack(written.pack && (await openPackSource(written.pack, dirname(resolve(path)))).location);
  if (pack.assignment)
    throw new KataError(`${path}: "pack" names a handout, which has no hidden tests. Name the full pack.`);
  const items = written.katas.map(({ id, points }) => ({ kata: kataIn(pack, id, path), points }));
  const twice = items.find(({ kata }, index) => items.findIndex((other) => other.kata === kata) < index);
  if (twice) throw new KataError(`${path}: "${twice.kata.id}" is listed twice. Remove one.`);

  const criteria = rubricOf(written, items, path);

  const zone = written.timezone ?? SystemZone.instance.name;
  const extensions = Object.entries(written.extensions).map(
    ([id, time]) => [normalizeId(id), lastInstantOf(time, zone)] as const,
  );
  return {
    ...written,
    written,
    pack,
    items,
    rubric: criteria,
    maxScore: rounded(sum([...items, ...criteria].map(({ points }) => points))),
    zone,
    due: written.due === undefined ? undefined : lastInstantOf(written.due, zone),
    extensions: new Map(extensions),
    late: written.late ?? { percentPerDay: 0, graceMinutes: 0 },
  };
}

function rubricOf(written: AssignmentFile, items: Item[], path: string): Criterion[] {
  const ofKatas = items.flatMap(({ kata }, index) =>
    (written.katas[index]?.rubric ?? []).map(({ id, title = titleFrom(id), points }) => ({
      id: `${kata.id}/${id}`,
      title,
      points,
      kata: kata.id,
    })),
  );
  const criteria = [
    ...ofKatas,
    ...written.rubric.map(({ id, title = titleFrom(id), points }) => ({ id, title, points })),
  ];
  const twice = criteria.find(({ id }, index) => criteria.findIndex((other) => other.id === id) < index);
  if (twice) throw new KataError(`${path}: the rubric has "${twice.id}" twice. Rename one.`);
  const reserved = criteria.find(({ id }) => RESERVED_COLUMNS.includes(id));
  if (reserved)
    throw new KataError(
      `${path}: "${reserved.id}" is a column of the adjustments, so no criterion can have that id. Rename it.`,
    );
  return criteria;
}

function kataIn(pack: Pack, id: string, path: string): Kata {
  try {
    return findKata(pack, id);
  } catch (error) {
    throw error instanceof KataError ? new KataError(`${path}: ${error.message}`) : error;
  }
}

/** "23:59" includes 23:59:30, and a bare date the whole day. */
function lastInstantOf(written: string, zone: string): DateTime {
  const moment = parseMoment(written, zone);
  if (typeof moment === 'string') throw new KataError(moment);
  return moment.time.endOf(moment.precision);
}
