import { groupBy } from '../../support/lists.js';
import { decodeText } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import { type Download, isClutter, type Upload } from './download.js';
import { gradescopeOrigins, isGradescopeExport } from './gradescope-export.js';
import { type Origin, platformUpload } from './platforms.js';
import { below, firstPart, holdsSeveralStudents, looksLikeWrapper, type Nested } from './wrappers.js';

export type Traced = Upload & Origin;

const MAX_NOTE_BYTES = 100_000;
const MAX_WRAPPERS = 6;
const MAX_SECTIONS = 50;
// Among this many students' folders, one that seems to hold a class is a student who names files after others.
const FOLDERS_THAT_MAKE_A_CLASS = 3;

/** Says whose each file is. A loose file is its own origin until its content has been read. */
export async function traceOrigins(download: Download, assignment: Assignment): Promise<Traced[]> {
  const traced = await trace(
    download.files.map((file) => ({ ...file, rest: file.path })),
    download,
    assignment,
    0,
  );
  await settleBlackboardIds(traced.filter(({ platform }) => platform === 'Blackboard'));
  return traced;
}

/** A zip tool writes "__" or "??" for any name that its code page lacks, so such a folder is nobody's. */
const isInFolder = (file: Nested): boolean =>
  file.rest.includes('/') && !/^([._? ]*|__MACOSX|node_modules|\.git|[a-z]:)$/i.test(firstPart(file));

function originOf(file: Nested): Traced {
  const { rest } = file;
  const folder = isInFolder(file) && {
    platform: 'folder' as const,
    id: firstPart(file),
    ownPath: rest.slice(rest.indexOf('/') + 1),
  };
  return { ...file, ...(platformUpload(rest) ?? (folder || { platform: 'file', id: rest, ownPath: rest })) };
}

async function trace(files: Nested[], download: Download, assignment: Assignment, depth: number): Promise<Traced[]> {
  const exported = await gradescopeOrigins(files);
  if (exported.size > 0) return files.map((file) => ({ ...originOf(file), ...exported.get(file) }));

  const groups = groupBy(files, (file) => (isInFolder(file) || /^[^/]+\.zip$/i.test(file.rest) ? firstPart(file) : ''));
  const named = [...groups].filter(([name]) => name);
  const isAlone =
    named.length === 1 && (groups.get('') ?? []).every(({ rest }) => isClutter(rest) || !/\.(ts|json)$/.test(rest));
  // A wrapper's name can look like Canvas's, so a folder that is alone is examined whatever it is called.
  const examined = named.filter(
    ([, [file]]) =>
      file && [undefined, isAlone && isInFolder(file) && 'Canvas'].includes(platformUpload(file.rest)?.platform),
  );

  const wrappers = new Map<string, Nested[]>();
  for (const [name, own] of depth < MAX_WRAPPERS && examined.length <= MAX_SECTIONS ? examined : []) {
    const inside = below(name, own[0]?.rest === name ? await download.unzip(own[0]) : own);
    const readable = inside.filter(({ rest, refusal }) => !refusal && !isClutter(rest));
    const isWrapper =
      isGradescopeExport(readable) ||
      (await holdsSeveralStudents(name, readable)) ||
      (isAlone && !platformUpload(own[0]?.rest ?? '') && looksLikeWrapper(name, readable, assignment));
    const hasPlatformFiles = readable.length > 0 && readable.every(({ rest }) => platformUpload(rest));
    if (isWrapper || hasPlatformFiles) wrappers.set(name, inside);
  }
  if (examined.length - wrappers.size >= FOLDERS_THAT_MAKE_A_CLASS) wrappers.clear();

  const traced: Traced[][] = [];
  for (const [name, own] of groups) {
    const inside = wrappers.get(name);
    traced.push(inside ? await trace(inside, download, assignment, depth + 1) : own.map(originOf));
  }
  return traced.flat();
}

/** Both the assignment's name and a user name may hold underscores. The note beside an attempt names the user. */
async function settleBlackboardIds(files: Traced[]): Promise<void> {
  const heads = [...new Set(files.map(({ id }) => id))];
  const parts = heads[0]?.split('_').slice(0, -1) ?? [];
  while (parts.length > 1 && !heads.every((head) => head.startsWith(`${parts.join('_')}_`))) parts.pop();
  const people = new Map<string, { id: string; name: string }>();
  for (const note of files.filter(
    ({ ownPath, size, refusal }) => ownPath === '' && size < MAX_NOTE_BYTES && !refusal,
  )) {
    const text = await note.read().then(decodeText, () => '');
    const [, name, id] = /^[^:\n]+: (.+) \(([^()\s]+)\)\s*\n/.exec(text) ?? [];
    if (name && id && note.id.endsWith(`_${id}`)) people.set(note.id, { id, name });
  }
  const [known] = people;
  const prefix = known ? known[0].slice(0, -known[1].id.length) : `${parts.join('_')}_`;
  for (const file of files) {
    Object.assign(
      file,
      people.get(file.id) ?? {
        id: file.id.startsWith(prefix) ? file.id.slice(prefix.length) : file.id.split('_').at(-1),
      },
    );
  }
}
