import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { crc32, inflateRawSync } from 'node:zlib';
import yauzl from 'yauzl';
import { errorMessage, KataError } from './errors.js';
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
const [STORED, DEFLATED] = [0, 8];

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** Reads at once. A class is thousands of small files, and a stream for each costs more than its bytes do. */
class Bytes extends yauzl.RandomAccessReader {
  private readonly source: Buffer | number;
  readonly size: number;

  constructor(source: string | Buffer) {
    super();
    this.source = typeof source === 'string' ? openSync(source, 'r') : source;
    this.size = typeof this.source === 'number' ? fstatSync(this.source).size : this.source.length;
  }

  at(start: number, length: number): Buffer {
    if (typeof this.source !== 'number') return this.source.subarray(start, start + length);
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(this.source, bytes, 0, length, start));
  }

  override read(
    into: Buffer,
    offset: number,
    length: number,
    start: number,
    done: (error: Error | null, count?: number) => void,
  ): void {
    Promise.resolve()
      .then(() => this.at(start, length).copy(into, offset))
      .then((count) => done(null, count), done);
  }

  release(): void {
    if (typeof this.source === 'number') closeSync(this.source);
  }
}

function unpacked(entry: yauzl.Entry, packed: Buffer, path: string): Buffer {
  const { compressionMethod: method, uncompressedSize: size } = entry;
  if (entry.isEncrypted()) throw new Error(`${path} is locked with a password`);
  if (method !== STORED && method !== DEFLATED) throw new Error(`${path} is compressed in an unusual way`);
  try {
    const bytes = method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
    if (bytes.length === size && crc32(bytes) === entry.crc32) return bytes;
  } catch {
    // What does not inflate, or outgrows its size, cannot have its checksum either.
  }
  throw new Error(`${path} is damaged: its checksum is wrong`);
}

/** An error's message, without the words that `openZip` puts around it. */
export const causeOf = (error: unknown): string =>
  errorMessage(error).replace(/^.* is not a readable zip file \((.*)\)\. Download.*/s, '$1');

/** Lists the files of a zip, given by path or content. Each is unpacked on demand, and never to disk. */
export async function openZip(source: string | Buffer, label: string): Promise<Zip> {
  const unreadable = (error: unknown): never => {
    throw new KataError(`${label} is not a readable zip file (${errorMessage(error)}). Download or create it again.`);
  };
  const bytes = new Bytes(source);
  try {
    // Names are decoded here: the library would refuse a whole zip for one bad path.
    const options = { autoClose: false, decodeStrings: false };
    const zip = await yauzl.fromRandomAccessReaderPromise(bytes, bytes.size, options);
    if (zip.entryCount > MAX_ENTRIES) throw new Error(`it has over ${MAX_ENTRIES} files`);
    const listed: yauzl.Entry[] = [];
    for await (const entry of zip.eachEntry()) listed.push(entry);
    const paths = pathsOf(listed);
    const entries = listed.flatMap((entry, index): ZipEntry[] => {
      const path = paths[index] ?? '';
      const read = (): Promise<Buffer> =>
        zip
          .readLocalFileHeaderPromise(entry, { minimal: true })
          .then(({ fileDataStart }) => unpacked(entry, bytes.at(fileDataStart, entry.compressedSize), path))
          .catch(unreadable);
      return path.endsWith('/') ? [] : [{ path, size: entry.uncompressedSize, read }];
    });
    return { entries, close: () => bytes.release() };
  } catch (error) {
    bytes.release();
    return unreadable(error);
  }
}
