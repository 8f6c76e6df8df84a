import { isUtf8 } from 'node:buffer';
import { existsSync, lstatSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, resolve, sep } from 'node:path';
import { KataError } from '../../support/errors.js';
import { startOf } from '../../support/files.js';
import { climbsOut } from '../../support/paths.js';
import { isZip, openZip, type Zip, type ZipEntry } from '../../support/zip.js';
import { legacyDecoder } from '../../support/zip-names.js';

export interface Upload extends ZipEntry {
  /** Why it will not be read. */
  refusal?: string;
  /** On disk, unless it is in a zip. */
  location?: string;
}

export interface Download {
  files: Upload[];
  /** The files of a zip among them, as if it were a folder. None when it cannot be read. */
  unzip(file: Upload & { rest: string }): Promise<(Upload & { rest: string })[]>;
  close(): void;
}

export const MAX_ZIP_BYTES: number = 200 * 2 ** 20;

const CLUTTER = /(^|\/)(__MACOSX|node_modules|\.git)(\/|$)|(^|\/)(\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini)$/;

export const isClutter = (path: string): boolean => CLUTTER.test(path);

export function screened(entry: ZipEntry): Upload {
  return climbsOut(entry.path) ? { ...entry, refusal: 'has a path that points outside its zip' } : entry;
}

/** The files in a folder or a zip. `except` are paths of the instructor's own that may lie among them. */
export async function openDownload(location: string, except: string[] = []): Promise<Download> {
  if (!existsSync(location)) throw new KataError(`${location} does not exist. Name the folder or zip of submissions.`);
  const isFolder = statSync(location).isDirectory();
  const opened: Zip[] = [];
  const entriesOf = async (source: string | Buffer): Promise<Upload[]> => {
    const zip = await openZip(source, location);
    opened.push(zip);
    return zip.entries.map(screened);
  };
  let files: Upload[];
  if (isFolder) files = filesIn(location, '', new Set(except.map((path) => resolve(path))));
  else if (isZip(startOf(location)) || /\.zip$/i.test(location)) files = await entriesOf(location);
  else files = [fileAt(location, basename(location))];
  return {
    files,
    async unzip({ path, rest, refusal, size, read, location: onDisk }) {
      if (refusal || (!onDisk && size > MAX_ZIP_BYTES)) return [];
      const entries = await Promise.resolve(onDisk ?? read())
        .then(entriesOf)
        .catch(() => []);
      return entries.map((entry) => ({ ...entry, path: `${path}/${entry.path}`, rest: `${rest}/${entry.path}` }));
    },
    close() {
      for (const zip of opened) zip.close();
    },
  };
}

/** A location is bytes where a name on the way is not UTF-8. */
function fileAt(location: string | Buffer, path: string): Upload {
  const stats = lstatSync(location);
  const onDisk = typeof location === 'string' && { location };
  const upload = { path: path.normalize('NFC'), size: stats.size, ...onDisk, read: async () => readFileSync(location) };
  // A link in a cloned repository could point at the instructor's reference.
  return stats.isFile() || isClutter(path) ? upload : { ...upload, refusal: 'is a link or a special file' };
}

function filesIn(folder: string | Buffer, prefix: string, except: Set<string>): Upload[] {
  try {
    const names = readdirSync(folder, { encoding: 'buffer' });
    const decode = legacyDecoder(names.filter((name) => !isUtf8(name)));
    return names.flatMap((name) => {
      const bytes = Buffer.concat([Buffer.from(folder), Buffer.from(sep), name]);
      const [location, path] = [isUtf8(bytes) ? String(bytes) : bytes, prefix + (isUtf8(name) ? name : decode(name))];
      if (except.has(resolve(String(location)))) return [];
      if (!lstatSync(location).isDirectory() || isClutter(path)) return [fileAt(location, path)];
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
