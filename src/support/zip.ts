import { unzipSync, type Zippable, zipSync } from 'fflate';
import { errorMessage, KataError } from './errors.js';

export interface ZipEntry {
  path: string;
  size: number;
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/**
 * Unpacks the accepted entries into memory; nothing is written to disk.
 * No entry grows past the size it declares, so `accept` can bound the memory used.
 */
export function unzip(bytes: Uint8Array, label: string, accept: (entry: ZipEntry) => boolean): Map<string, Uint8Array> {
  try {
    const entries = unzipSync(bytes, {
      filter: ({ name, size, originalSize }) =>
        !/[/\\]$/.test(name) && accept({ path: entryPath(name), size: Math.max(size, originalSize) }),
    });
    return new Map(Object.entries(entries).map(([name, content]) => [entryPath(name), content]));
  } catch (error) {
    if (error instanceof KataError) throw error;
    throw new KataError(`${label} is not a readable zip file (${errorMessage(error)}). Download or create it again.`);
  }
}

/** Many zip tools write UTF-8 names without saying so, and some write backslashes. */
function entryPath(name: string): string {
  const asUtf8 = /[\u0100-\uffff]/.test(name) ? name : Buffer.from(name, 'latin1').toString('utf8');
  return (asUtf8.includes('\uFFFD') ? name : asUtf8).replaceAll('\\', '/').replace(/^\.\//, '').normalize('NFC');
}

const UNIX = 3;

export function zip(files: ReadonlyMap<string, string | Uint8Array>, executables: readonly string[] = []): Uint8Array {
  const entries: Zippable = {};
  for (const [path, content] of files) {
    const mode = executables.includes(path) ? 0o100755 : 0o100644;
    entries[path] = [typeof content === 'string' ? Buffer.from(content) : content, { os: UNIX, attrs: mode << 16 }];
  }
  return zipSync(entries);
}
