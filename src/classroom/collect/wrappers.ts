import { posix } from 'node:path';
import { kataIdOf } from '../../pack/load.js';
import { decodeText, normalizeId } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import type { Upload } from './download.js';
import { platformUpload } from './platforms.js';
import { parseSubmission } from './submission-file.js';

// Whether a folder or zip in a download is one student's, or is wrapped around several.

/** `rest` is the file's path below the folder in question. */
export type Nested = Upload & { rest: string };

const MAX_SUBMISSION_BYTES = 2 ** 20;
const MAX_FILES_PEEKED_AT = 40;

export const firstPart = ({ rest }: Nested): string => rest.split('/')[0] ?? '';

function platformIds(files: Nested[]): Set<string> {
  const idOf = (parts: string[]): string | undefined =>
    parts.map((_, depth) => platformUpload(parts.slice(depth).join('/'))?.id).find(Boolean);
  return new Set(files.flatMap(({ rest }) => idOf(rest.split('/')) ?? []));
}

async function typedIds(files: Nested[]): Promise<Set<string>> {
  const candidates = files.filter(
    ({ rest, size }) =>
      /(?<!tsconfig|package)\.json$/.test(rest) && !rest.includes('.kata/') && size < MAX_SUBMISSION_BYTES,
  );
  const ids = new Set<string>();
  for (const { read } of candidates.slice(0, MAX_FILES_PEEKED_AT)) {
    const submission = parseSubmission(await read().then(decodeText, () => ''));
    if (typeof submission === 'object') ids.add(normalizeId(submission.student.id));
  }
  return ids;
}

/** By evidence alone. A student who also has a classmate's file is still one student. */
export async function holdsSeveralStudents(name: string, files: Nested[]): Promise<boolean> {
  if (platformIds(files).size > 1) return true;
  const typed = await typedIds(files);
  return typed.size > 1 && !typed.has(normalizeId(name));
}

/** For a folder with no other beside it, which is more often a class than a class of one. */
export function looksLikeWrapper(folder: string, files: Nested[], assignment: Assignment): boolean {
  if (platformIds(files).size > 0 || (/submissions/i.test(folder) && files.length > 0)) return true;
  const ids = assignment.items.map(({ kata }) => kata.id);
  const children = [...new Set(files.map(firstPart))];
  const isFolder = (name: string): boolean => files.some(({ rest }) => rest.startsWith(`${name}/`));
  const isOwnWork = (name: string): boolean =>
    /^(\.kata|kata-workspace|src|solution\.ts)$/.test(name) || ids.includes(kataIdOf(posix.parse(name).name));
  if (children.some(isOwnWork)) return false;
  const uploads = children.filter(
    (name) => name !== assignment.id && !name.startsWith('.') && (isFolder(name) || /\.(zip|ts)$/.test(name)),
  );
  const [only = ''] = children;
  if (children.length > 1 || !isFolder(only)) return uploads.length > 1;
  return looksLikeWrapper(only, below(only, files), assignment);
}

export function below(folder: string, files: Nested[]): Nested[] {
  return files.map((file) => ({ ...file, rest: file.rest.slice(folder.length + 1) }));
}
