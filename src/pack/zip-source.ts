import { posix } from 'node:path';
import { MANIFEST_FILE, type PackSource } from '../kata/source.js';
import { KataError } from '../support/errors.js';
import { sum } from '../support/numbers.js';
import { climbsOut } from '../support/paths.js';
import { decodeText } from '../support/text.js';
import { openZip } from '../support/zip.js';

const MAX_UNPACKED_MEGABYTES = 100;

async function unpack(location: string): Promise<Map<string, Uint8Array>> {
  const zip = await openZip(location, location);
  try {
    const outside = zip.entries.find(({ path }) => climbsOut(path));
    if (outside)
      throw new KataError(`${location} holds "${outside.path}", which points outside it. Ask for a new zip.`);
    const files = new Map<string, Uint8Array>();
    let bytes = 0;
    const take = async (wanted: typeof zip.entries): Promise<void> => {
      bytes += sum(wanted.map(({ size }) => size));
      if (bytes > MAX_UNPACKED_MEGABYTES * 2 ** 20) {
        throw new KataError(
          `${location} unpacks to over ${MAX_UNPACKED_MEGABYTES} MB, too much for a pack. Ask for a new zip.`,
        );
      }
      for (const { path, read } of wanted) files.set(path, await read());
    };
    const entries = zip.entries.filter(({ path }) => !/(^|\/)(__MACOSX|\.git)\//.test(path));
    const isInstalled = ({ path }: { path: string }): boolean => /(^|\/)node_modules\//.test(path);
    await take(entries.filter((entry) => !isInstalled(entry)));
    const usesPackages = [...files].some(
      ([path, text]) => path.endsWith('kata.md') && /^packages:/m.test(decodeText(text)),
    );
    if (usesPackages) await take(entries.filter(isInstalled));
    return files;
  } finally {
    zip.close();
  }
}

export async function zipSource(location: string): Promise<PackSource> {
  const files = await unpack(location);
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
    readBytes: (path) => files.get(posix.join(root, path)),
    read(path) {
      const bytes = files.get(posix.join(root, path));
      return bytes && decodeText(bytes);
    },
  };
}
