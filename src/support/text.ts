import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { errorCode, KataError } from './errors.js';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

// Some Node versions decode this range as Latin-1 controls.
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function detectEncoding(bytes: Uint8Array): Encoding {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0 && second === 0 && third === 0xfe && fourth === 0xff) return 'utf-32be';
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  // Without a mark, UTF-16 shows in the zero byte beside each ASCII letter.
  if (first && second === 0) return 'utf-16le';
  if (first === 0 && second) return 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';
  // One stray byte does not make the rest another encoding.
  const accents = decodeAs(bytes, 'utf-8').match(/[^\0-\x7f]/gu) ?? [];
  return accents.filter((each) => each === '\uFFFD').length * 2 < accents.length ? 'utf-8' : 'windows-1252';
}

/** Says so when a file's text may have been misread. A legacy file does not tell its code page. */
export function encodingDoubt(bytes: Uint8Array): string | undefined {
  const encoding = detectEncoding(bytes);
  if (encoding === 'utf-8' && !isUtf8(bytes)) return 'has bytes that are not UTF-8, which are replaced';
  const isOtherScript = encoding === 'windows-1252' && /[^\0-\x7f]{3}/.test(decodeAs(bytes, encoding));
  return isOtherScript ? 'is not Unicode, and was read as Windows-1252, so names in it may be wrong' : undefined;
}

/** The text exactly as saved, with its byte-order mark and line endings. */
export function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (encoding === 'utf-8') return buffer.toString('utf8');
  if (encoding === 'windows-1252') {
    return buffer
      .toString('latin1')
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_FROM_0X80.charAt(control.charCodeAt(0) - 0x80));
  }
  if (encoding === 'utf-16le' || encoding === 'utf-16be') {
    return new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
  }
  return Array.from({ length: bytes.length >> 2 }, (_, index) => {
    const point = encoding === 'utf-32le' ? buffer.readUInt32LE(index * 4) : buffer.readUInt32BE(index * 4);
    return String.fromCodePoint(point <= 0x10ffff ? point : 0xfffd);
  }).join('');
}

/** The reverse of `decodeAs`. */
export function encodeAs(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'windows-1252') {
    const toControl = (character: string): string =>
      String.fromCharCode(0x80 + WINDOWS_1252_FROM_0X80.indexOf(character));
    return Buffer.from(text.replace(/[\u0100-\uffff]/g, toControl), 'latin1');
  }
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const points = Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0) ?? 0).buffer);
  return encoding === 'utf-32le' ? points : points.swap32();
}

export function normalizeText(text: string): string {
  if (!text.includes('\r') && !text.startsWith('\uFEFF')) return text;
  return text
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n?/g, (breaks) => (breaks.endsWith('\n') ? '\n' : '\n'.repeat(breaks.length)));
}

/** Any file as people save it, as the text a clean UTF-8 file would give. */
export function decodeText(bytes: Uint8Array): string {
  return normalizeText(decodeAs(bytes, detectEncoding(bytes)));
}

const READ_FAILURES: Record<string, string> = {
  ENOENT: 'it does not exist. Check the path.',
  ENOTDIR: 'it does not exist. Check the path.',
  EISDIR: 'it is a folder. Name a file.',
  EACCES: 'permission denied. Check who may read it.',
};

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const reason = READ_FAILURES[errorCode(error) ?? ''];
    throw reason ? new KataError(`Cannot read ${path}: ${reason}`) : error;
  }
}

export function readText(path: string): string {
  return decodeText(readBytes(path));
}

export function readTextIfPresent(path: string): string | undefined {
  try {
    // Nearly every file is UTF-8, which Node reads in one step. Any other encoding leaves one of these marks.
    const text = readFileSync(path, 'utf8');
    return text.includes('\uFFFD') || text.includes('\0') ? decodeText(readFileSync(path)) : normalizeText(text);
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Shows control characters as visible escapes, so that text from users cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\n\t -~\xa0-\u2029\u202f-\u2065\u206a-\uffff]/g, (control) => {
    const code = control.charCodeAt(0).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`;
  });
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 3)}...` : text;
}

export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${count} ${count === 1 ? noun : nouns}`;
}

/** Student ids match whatever their case, padding or Unicode form. */
export function normalizeId(id: string): string {
  return id.normalize('NFKC').trim().toLowerCase();
}

/** "Two Words!" as "two-words". Empty when the text has no Latin letter or digit. */
export function slug(text: string): string {
  const plain = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain.replace(/[^a-z0-9]+/g, '-').replace(/^-|-$/g, '');
}

/** "two-words" as "Two words". */
export function titleFrom(id: string): string {
  return id.charAt(0).toUpperCase() + id.slice(1).replace(/[-_]+/g, ' ');
}

export const whoIs = ({ id, name }: { id: string; name: string }): string =>
  name && name !== id ? `${name} (${id})` : id;
