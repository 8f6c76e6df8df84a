import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { errorCode, errorMessage, KataError } from './errors.js';
import { pathsOf } from './zip-names.js';

export interface ZipEntry {
  path: string;
  /** Once unpacked. Reading stops with an error when an entry outgrows it, so it bounds the memory used. */
  size: number;
  read(): Promise<Buffer>;
}

export interface Zip {
  entries: ZipEntry[];
  close(): void;
}

const MAX_ENTRIES = 500_000;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** Lists the files of a zip, given by path or content. Each is unpacked on demand, and never to disk. */
export async function openZip(source: string | Buffer, label: string): Promise<Zip> {
  const unreadable = (error: unknown): never => {
    if (errorCode(error) === 'EACCES') throw error;
    throw new KataError(`${label} is not a readable zip file (${errorMessage(error)}). Download or create it again.`);
  };
  // Names are decoded here: the library would refuse a whole zip for one bad path.
  const options = { autoClose: false, decodeStrings: false };
  const opening =
    typeof source === 'string' ? yauzl.openPromise(source, options) : yauzl.fromBufferPromise(source, options);
  const zip = await opening.catch(unreadable);
  const listed: yauzl.Entry[] = [];
  try {
    if (zip.entryCount > MAX_ENTRIES) throw new Error(`it has over ${MAX_ENTRIES} files`);
    for await (const entry of zip.eachEntry()) listed.push(entry);
  } catch (error) {
    zip.close();
    unreadable(error);
  }
  const paths = pathsOf(listed);
  const entries = listed.flatMap((entry, index): ZipEntry[] => {
    const path = paths[index] ?? '';
    const checked = (bytes: Buffer): Buffer => {
      if (crc32(bytes) === entry.crc32) return bytes;
      throw new Error(`${path} is damaged: its checksum is wrong`);
    };
    const read = (): Promise<Buffer> => zip.openReadStreamPromise(entry).then(buffer).then(checked).catch(unreadable);
    return path.endsWith('/') ? [] : [{ path, size: entry.uncompressedSize, read }];
  });
  return { entries, close: () => zip.close() };
}
