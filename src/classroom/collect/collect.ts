import { posix } from 'node:path';
import { DateTime } from 'luxon';
import { groupBy } from '../../support/lists.js';
import type { OnProgress } from '../../support/progress.js';
import { normalizeId } from '../../support/text.js';
import { parseMoment } from '../../support/times.js';
import type { Assignment } from '../assignment.js';
import { namesAgree } from '../people/names.js';
import { chooseWork, type Work } from './choose-work.js';
import { isClutter, openDownload } from './download.js';
import { byAge, type Dated, submissionIn } from './finds.js';
import { withKataFolders } from './kata-folders.js';
import { type Traced, traceOrigins } from './origins.js';
import type { Origin } from './platforms.js';
import { freshBudget, likelyWorkFirst, readUpload } from './read-upload.js';
import { type Version, versionsOf } from './versions.js';

/** All that came in under one name. */
export interface Handin extends Pick<Origin, 'platform' | 'id'>, Pick<Work, 'typed' | 'partners'> {
  /** As the platform has them. */
  name: string | undefined;
  otherIds: string[];
  coauthors: NonNullable<Origin['coauthors']>;
  /** Oldest first. None when nothing in it is readable work. */
  versions: Version[];
  /** Of the last upload, readable or not. */
  time: DateTime | undefined;
  isFlaggedLate: boolean;
  notes: string[];
  /** Those of the notes for which the grade is held, whichever version counts. */
  doubts: string[];
  finds: Dated[];
}

export interface Collected {
  handins: Handin[];
  /** Loose files that are nobody's work, such as the platform's index. */
  strays: Dated[];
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

  const owned = finds.flatMap((each) => withOwner(each, assignment)).sort(byAge);
  const collected: Collected = { handins: [], strays: [] };
  for (const dated of [...groupBy(owned, ({ origin }) => ownerKey(origin)).values()].flatMap(splitNamesakes)) {
    const handin = handinOf(dated, assignment);
    if (handin) collected.handins.push(handin);
    else collected.strays.push(...dated);
  }
  return collected;
}

/** All the files of one submission in Gradescope, where the platform has sorted out whose they are. */
export async function collectOne(location: string, assignment: Assignment): Promise<Work> {
  const { files, close } = await openDownload(location);
  try {
    const traced = files.map((file): Traced => ({ ...file, platform: 'folder', id: '', ownPath: file.path }));
    return chooseWork((await readAll(traced, assignment)).sort(byAge), assignment);
  } finally {
    close();
  }
}

/** Folding the case of a name in an unknown code page could make two students one. */
const folded = (id: string): string => (/^[ -~]*$/.test(id) ? normalizeId(id) : id);

function ownerKey({ platform, id, name }: Origin): string {
  if (platform === 'file' || platform === 'folder') return `folder ${folded(id)}`;
  // A Moodle group can have the number of a participant, and Canvas's anonymous ids differ by case.
  return `${platform} ${id} ${platform === 'Moodle' ? name : ''}`;
}

async function readAll(files: Traced[], assignment: Assignment): Promise<Dated[]> {
  const budget = freshBudget();
  const dated: Dated[] = [];
  const seen = new Set<string>();
  for (const file of files.toSorted(likelyWorkFirst)) {
    const { read: _, ...origin } = file;
    const moment = file.time === undefined ? undefined : parseMoment(file.time, assignment.zone);
    const time = typeof moment === 'object' ? moment.time : undefined;
    const upload = { ...origin, isTwin: seen.has(file.path), isTimeUnread: typeof moment === 'string' };
    seen.add(file.path);
    for (const find of await readUpload(file, file.ownPath, assignment, budget))
      dated.push({ find, origin: upload, time });
  }
  return withKataFolders(dated, assignment);
}

/** A loose file belongs to the id typed in it, or else to the id that its name suggests. */
function withOwner(dated: Dated[], assignment: Assignment): Dated[] {
  const [first] = dated;
  if (first?.origin.platform !== 'file') return dated;
  const stem = posix.basename(first.origin.id).replace(/(\.kata)?(-\d+(?=\.json)| ?\(\d+\))?(\.kata)?\.\w+$/i, '');
  const named = stem.startsWith(`${assignment.id}-`) ? stem.slice(assignment.id.length + 1) : stem;
  const fallback = (): string => chooseWork(dated.toSorted(byAge), assignment).typed.id || named || first.origin.id;
  const owner = dated.every((each) => submissionIn(each)?.student.id) ? '' : fallback();
  // A loose zip may hold the files of several students.
  return dated.map((each) => ({ ...each, origin: { ...each.origin, id: submissionIn(each)?.student.id || owner } }));
}

/** Loose files with one id under different names are from different students, even beside a folder of that id. */
function splitNamesakes(dated: Dated[]): Dated[][] {
  const nameIn = (each: Dated): string => submissionIn(each)?.student.name ?? '';
  const isLoose = ({ origin }: Dated): boolean => origin.platform === 'file';
  const names = [...dated.filter((each) => !isLoose(each)), ...dated].map(nameIn).filter(Boolean);
  const ownerOf = (each: Dated): string | undefined =>
    names.find((name) => !isLoose(each) || !nameIn(each) || namesAgree(nameIn(each), name));
  return [...groupBy(dated, ownerOf).values()];
}

function handinOf(finds: Dated[], assignment: Assignment): Handin | undefined {
  const origin = finds.find((each) => each.origin.platform !== 'file')?.origin ?? finds[0]?.origin;
  const isStray = finds.every(
    (each) =>
      each.origin.platform === 'file' &&
      !submissionIn(each) &&
      (each.find.type === 'other' || each.origin.ownPath.includes('/')),
  );
  if (!origin || isStray) return undefined;
  const { whole, versions } = versionsOf(finds, assignment);
  const folders = new Set(finds.flatMap((each) => (each.origin.platform === 'folder' ? each.origin.id : [])));
  const doubts = [
    finds.some((each) => each.origin.isTwin && each.origin.platform !== 'file' && each.find.type !== 'other') &&
      'The zip has several files with one path, which may be from different students.',
    folders.size > 1 && `The folders ${[...folders].sort().join(' and ')} may be from different students.`,
  ].flatMap((doubt) => doubt || []);
  const nothing = finds.filter(({ find }) => !isClutter(find.path)).map(({ find }) => posix.basename(find.path));
  const where = nothing.length > 0 ? ` in ${nothing.slice(0, 3).join(', ')}` : '';
  const unreadable = whole.notes.length > 0 ? whole.notes : [`No work for this assignment was found${where}.`];
  return {
    platform: origin.platform,
    id: origin.id,
    name: origin.name,
    otherIds: origin.otherIds ?? [],
    coauthors: origin.coauthors ?? [],
    typed: whole.typed,
    partners: whole.partners,
    versions,
    time: DateTime.max(...new Set(finds.flatMap(({ time }) => time ?? []))),
    isFlaggedLate: finds.some((each) => each.origin.isFlaggedLate),
    notes: [...doubts, ...(versions.length > 0 ? [] : unreadable)],
    doubts,
    finds,
  };
}
