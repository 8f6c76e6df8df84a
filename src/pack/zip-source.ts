import { posix } from 'node:path';
import { KataError } from '../support/errors.js';
import { climbsOut } from '../support/paths.js';
import { decodeText, readBytes } from '../support/text.js';
import { unzip } from '../support/zip.js';
import { MANIFEST_FILE, type PackSource } from './source.js';

const MAX_UNPACKED_MEGABYTES = 100;

export function zipSource(location: string): PackSource {
  let unpacked = 0;
  const files = unzip(readBytes(location), location, ({ path, size }) => {
    if (climbsOut(path))
      throw new KataError(`${location} holds "${path}", which points outside it. Ask for a new zip.`);
    if (/(^|\/)(__MACOSX|node_modules|\.git)\//.test(path)) return false;
    unpacked += size;
    if (unpacked <= MAX_UNPACKED_MEGABYTES * 2 ** 20) return true;
    throw new KataError(
      `${location} unpacks to over ${MAX_UNPACKED_MEGABYTES} MB, too much for a pack. Ask for a new zip.`,
    );
  });
  const [manifest] = [...files.keys()]
    .filter((path) => posix.basename(path) === MANIFEST_FILE)
    .sort((a, b) => a.length - b.length);
  if (!manifest)
    throw new KataError(`${location} is not a pack: it has no ${MANIFEST_FILE}. Check that it is the right zip.`);
  const root = posix.dirname(manifest);

  const folders = new Map<string, Map<string, boolean>>();
  for (const file of files.keys()) {
    for (let path = file; path !== '.'; path = posix.dirname(path)) {
      const parent = posix.dirname(path);
      folders.set(parent, (folders.get(parent) ?? new Map()).set(posix.basename(path), path !== file));
    }
  }
  return {
    location,
    list: (folder) =>
      [...(folders.get(posix.join(root, folder)) ?? [])].map(([name, isFolder]) => ({ name, isFolder })),
    read(path) {
      const bytes = files.get(posix.join(root, path));
      return bytes && decodeText(bytes);
    },
  };
}
