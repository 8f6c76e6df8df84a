import { isUtf8 } from 'node:buffer';
import yauzl from 'yauzl';

const UNICODE_PATH_FIELD = 0x7075;
const JAPANESE_WORD = /[\p{sc=Han}\u3041-\u30ff]{2}/u;
const HALF_WIDTH_KANA = /[\uff61-\uff9f]/;

/**
 * Each entry's path. Many tools write UTF-8 without saying so, some write backslashes, and older ones write the
 * machine's code page, with or without the real name in a field beside it.
 */
export function pathsOf(entries: yauzl.Entry[]): string[] {
  const known = entries.map(unicodeName);
  const legacy = entries.filter((_, index) => known[index] === undefined);
  const decode = legacyDecoder(legacy.map(({ fileNameRaw }) => fileNameRaw));
  return entries.map((entry, index) =>
    (known[index]?.replaceAll('\\', '/') ?? decode(entry.fileNameRaw)).replace(/^(\.\/)+/, '').normalize('NFC'),
  );
}

function unicodeName({ fileNameRaw, extraFields }: yauzl.Entry): string | undefined {
  if (extraFields.some(({ id }) => id === UNICODE_PATH_FIELD)) {
    // The library passes over a field that is out of date.
    const named = yauzl.getFileNameLowLevel(0, fileNameRaw, extraFields, true);
    if (named !== asCodePage437(fileNameRaw)) return named;
  }
  return isUtf8(fileNameRaw) ? fileNameRaw.toString('utf8') : undefined;
}

const asCodePage437 = (name: Buffer): string => yauzl.getFileNameLowLevel(0, name, [], true);

/** For names that are not UTF-8, all from one machine. Whatever their code page, different names stay different. */
export function legacyDecoder(names: Buffer[]): (name: Buffer) => string {
  if (names.length > 0) {
    const decoder = new TextDecoder('shift_jis');
    const decoded = [...new Set(names.map((name) => decoder.decode(name)))];
    const isJapanese =
      decoded.every((name) => !name.includes('\uFFFD') && !HALF_WIDTH_KANA.test(name)) &&
      decoded.some((name) => JAPANESE_WORD.test(name)) &&
      decoded.length === new Set(names.map(asCodePage437)).size;
    if (isJapanese) return (name) => decoder.decode(name).replaceAll('\\', '/');
  }
  // In the code pages of East Asia, the backslash's byte is also the second half of many letters.
  const hasSlashes = names.some((name) => name.includes('/'));
  return (name) => asCodePage437(name).replaceAll('\\', hasSlashes ? '\u29f5' : '/');
}
