import { type Zippable, zipSync } from 'fflate';

const UNIX = 3;

export function makeZip(
  files: Iterable<readonly [string, string | Uint8Array]>,
  isExecutable?: (path: string) => boolean,
): Uint8Array {
  const entries: Zippable = {};
  for (const [path, content] of files) {
    const mode = isExecutable?.(path) ? 0o100755 : 0o100644;
    entries[path] = [
      typeof content === 'string' ? Buffer.from(content) : content,
      { os: UNIX, attrs: mode << 16, level: 4 },
    ];
  }
  return zipSync(entries);
}
