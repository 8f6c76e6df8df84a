import { crc32, deflateRawSync } from 'node:zlib';
import { Zip, type ZipInputFile } from 'fflate';

const UNIX = 3;
const DEFLATED = 8;

/** Each file is compressed as it comes, so a generator's are never in memory together. */
export function makeZip(
  files: Iterable<readonly [string, string | Uint8Array]>,
  isExecutable?: (path: string) => boolean,
): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const [filename, content] of files) {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    const attrs = (isExecutable?.(filename) ? 0o100755 : 0o100644) << 16;
    const entry: ZipInputFile = {
      filename,
      size: bytes.length,
      crc: crc32(bytes),
      compression: DEFLATED,
      os: UNIX,
      attrs,
    };
    zip.add(entry);
    // Node's deflate is several times as fast as the library's. The copy frees its larger buffer.
    entry.ondata?.(null, new Uint8Array(deflateRawSync(bytes, { level: 3 })), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}
