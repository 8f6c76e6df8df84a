import { posix } from 'node:path';
import { DateTime } from 'luxon';
import { groupBy } from '../../support/lists.js';
import type { OnProgress } from '../../support/progress.js';
import { normalizeId } from '../../support/text.js';
import { parseMoment } from '../../support/times.js';
import type { Assignment } from '../assignment.js';
import { namesAgree } from '../people/directory.js';
import { chooseWork, type Dated, type Work } from './attempts.js';
import { isClutter, openDownload } from './download.js';
import { type Traced, traceOrigins } from './origins.js';
import type { Origin } from './platforms.js';
import { freshBudget, likelyWorkFirst, readUpload } from './read-upload.js';

/** All that one student handed in. */
export interface Handin extends Pick<Origin, 'platform' | 'id'>, Pick<Work, 'texts' | 'typed' | 'notes'> {
  /** As the platform has it. */
  name: string | undefined;
  time: DateTime | undefined;
  isFlaggedLate: boolean;
  isReadable: boolean;
}

/** What became of one file. */
export interface Accounted {
  path: string;
  student: string | null;
  used: boolean;
  reason?: string;
}

export interface Collected {
  handins: Handin[];
  files: Accounted[];
}

export async function collect(
  location: string,
  assignment: Assignment,
  except: string[],
  onProgress?: OnProgress,
): Promise<Collected> {
  const download = await openDownload(location, except);
  const finds: Dated[][] = [];
  try {
    const uploads = [...groupBy(await traceOrigins(download, assignment), ownerKey).values()];
    for (const files of uploads) onProgress?.(finds.push(await readAll(files, assignment)), uploads.length);
  } finally {
    download.close();
  }

  const owned = groupBy(
    finds.flatMap((each) => withOwner(each, assignment.id)),
    ({ origin }) => ownerKey(origin),
  );
  const collected: Collected = { handins: [], files: [] };
  for (const dated of [...owned.values()].flatMap(splitNamesakes)) {
    const work = chooseWork(dated, assignment.id);
    const handin = handinOf(dated, work);
    if (handin) collected.handins.push(handin);
    for (const each of dated) collected.files.push(account(each, work, handin));
  }
  return collected;
}

/** All the files of one student in Gradescope, where the platform has sorted out whose they are. */
export async function collectOne(location: string, assignment: Assignment): Promise<Work> {
  const { files, close } = await openDownload(location);
  try {
    const traced = files.map((file): Traced => ({ ...file, platform: 'folder', id: '', ownPath: file.path }));
    return chooseWork(await readAll(traced, assignment), assignment.id);
  } finally {
    close();
  }
}

const ownerKey = ({ platform, id }: Origin): string =>
  `${platform === 'file' ? 'folder' : platform} ${normalizeId(id)}`;

async function readAll(files: Traced[], assignment: Assignment): Promise<Dated[]> {
  const budget = freshBudget();
  const dated: Dated[] = [];
  for (const file of files.toSorted(likelyWorkFirst)) {
    const moment = file.time === undefined ? undefined : parseMoment(file.time, assignment.zone);
    const time = typeof moment === 'object' ? moment.time : undefined;
    if (typeof moment === 'string') {
      const reason = 'has a time that cannot be read: give it with --times';
      dated.push({ find: { path: file.path, type: 'problem', reason }, origin: file, time });
    }
    for (const find of await readUpload(file, file.ownPath, assignment, budget))
      dated.push({ find, origin: file, time });
  }
  return dated;
}

/** A loose file belongs to the id typed in it, or else to the id that its name suggests. */
function withOwner(dated: Dated[], assignmentId: string): Dated[] {
  const [first] = dated;
  if (first?.origin.platform !== 'file') return dated;
  const stem = posix.basename(first.origin.id).replace(/(\.kata)?(-\d+(?=\.json)| ?\(\d+\))?(\.kata)?\.\w+$/i, '');
  const named = stem.startsWith(`${assignmentId}-`) ? stem.slice(assignmentId.length + 1) : stem;
  const fallback = chooseWork(dated, assignmentId).typed.id || named || first.origin.id;
  // A loose zip may hold the files of several students.
  return dated.map((each) => {
    const id = (each.find.type === 'submission' && each.find.submission.student.id) || fallback;
    return { ...each, origin: { ...each.origin, id } };
  });
}

/** Loose files with one id under different names are from different students. */
function splitNamesakes(dated: Dated[]): Dated[][] {
  if (dated.some(({ origin }) => origin.platform !== 'file')) return [dated];
  const nameIn = ({ find }: Dated): string => (find.type === 'submission' ? find.submission.student.name : '');
  const names = dated.map(nameIn).filter(Boolean);
  return [...groupBy(dated, (each) => names.find((name) => !nameIn(each) || namesAgree(nameIn(each), name))).values()];
}

/** Undefined for a loose file that is nobody's work, such as the platform's index. */
function handinOf(dated: Dated[], { texts, typed, notes, used }: Work): Handin | undefined {
  const origin = dated.find((each) => each.origin.platform !== 'file')?.origin ?? dated[0]?.origin;
  const isStray = dated.every(
    (each) => each.origin.platform === 'file' && (each.find.type === 'other' || each.origin.ownPath.includes('/')),
  );
  if (!origin || isStray) return undefined;
  const counted = used.size > 0 ? [...used] : dated;
  const nothing = dated
    .filter(({ find }) => !isClutter(find.path))
    .slice(0, 3)
    .map(({ find }) => posix.basename(find.path));
  return {
    platform: origin.platform,
    id: origin.id,
    name: origin.name,
    time: DateTime.max(...new Set(counted.flatMap(({ time }) => time ?? []))),
    isFlaggedLate: counted.some((each) => each.origin.isFlaggedLate),
    isReadable: used.size > 0,
    texts,
    typed,
    notes:
      used.size > 0 || notes.length > 0
        ? notes
        : [`No work for this assignment was found${nothing.length > 0 ? ` in ${nothing.join(', ')}` : ''}.`],
  };
}

function account(dated: Dated, { used }: Work, handin: Handin | undefined): Accounted {
  const { find } = dated;
  const reason = 'reason' in find ? find.reason : 'is replaced by another version';
  return { path: find.path, student: handin?.id ?? null, used: used.has(dated), ...(!used.has(dated) && { reason }) };
}
