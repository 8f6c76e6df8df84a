import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { KataError } from '../../support/errors.js';
import { startOf } from '../../support/files.js';
import { climbsOut } from '../../support/paths.js';
import { isZip, openZip, type Zip, type ZipEntry } from '../../support/zip.js';
import { SUBMISSION_SUFFIX } from '../submission.js';
import { platformUpload } from './platforms.js';

export interface Upload extends ZipEntry {
  /** Why it will not be read. */
  refusal?: string;
}

export interface Download {
  files: Upload[];
  close(): void;
}

const CLUTTER = /(^|\/)(__MACOSX|node_modules|\.git)(\/|$)|(^|\/)(\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini)$/;

export const isClutter = (path: string): boolean => CLUTTER.test(path);

export function screened(entry: ZipEntry): Upload {
  return climbsOut(entry.path) ? { ...entry, refusal: 'has a path that points outside its zip' } : entry;
}

/** The files in a folder or a zip. `except` are paths of the instructor's own that may lie among them. */
export async function openDownload(location: string, except: string[] = []): Promise<Download> {
  if (!existsSync(location)) throw new KataError(`${location} does not exist. Name the folder or zip of submissions.`);
  const isFolder = statSync(location).isDirectory();
  if (!isFolder && (isZip(startOf(location)) || /\.zip$/i.test(location)))
    return asDownload(await openZip(location, location));
  if (!isFolder) return { files: [fileAt(location, basename(location))], close() {} };

  const files = filesIn(location, '', new Set(except.map((path) => resolve(path))));
  // A folder that holds nothing but the platform's zip.
  const [only, ...others] = files.filter(({ path }) => !isClutter(path));
  if (only && others.length === 0 && /^[^/]+\.zip$/i.test(only.path) && !platformUpload(only.path)) {
    const zip = await openZip(join(location, only.path), only.path).catch(() => undefined);
    const isOfClass =
      zip?.entries.some(({ path }) => platformUpload(path)) ||
      (zip?.entries.filter(({ path }) => path.endsWith(SUBMISSION_SUFFIX)).length ?? 0) > 1;
    if (zip && isOfClass) return asDownload(zip);
    zip?.close();
  }
  return { files, close() {} };
}

function asDownload({ entries, close }: Zip): Download {
  return { files: entries.map(screened), close };
}

function fileAt(location: string, path: string): Upload {
  const stats = lstatSync(location);
  const upload = { path: path.normalize('NFC'), size: stats.size, read: () => readFile(location) };
  // A link in a cloned repository could point at the instructor's reference.
  return stats.isFile() || isClutter(path) ? upload : { ...upload, refusal: 'is a link or a special file' };
}

function filesIn(folder: string, prefix: string, except: Set<string>): Upload[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const [location, path] = [join(folder, entry.name), prefix + entry.name];
      if (except.has(resolve(location))) return [];
      if (!entry.isDirectory() || isClutter(path)) return [fileAt(location, path)];
      const inside = filesIn(location, `${path}/`, except);
      return inside.length > 0 || prefix ? inside : [refused(`${path}/`, 'is an empty folder')];
    });
  } catch (error) {
    if (!prefix) throw error;
    return [refused(prefix, 'is a folder that cannot be read')];
  }
}

function refused(path: string, refusal: string): Upload {
  return { path: path.normalize('NFC'), size: 0, read: async () => Buffer.alloc(0), refusal };
}
