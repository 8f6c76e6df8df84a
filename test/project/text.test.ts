import fc from 'fast-check';
import { expect, test } from 'vitest';
import { numberIn } from '../../src/support/csv.js';
import { safeFileName } from '../../src/support/paths.js';
import { decodeAs, decodeText, detectEncoding, encodeAs, encodingDoubt, printable } from '../../src/support/text.js';

const SEEDED = { seed: 1, numRuns: 300 };
const anyText = fc.string({ unit: 'binary' });

test('text in any Unicode encoding is read and written back as it was', () => {
  const encodings = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be');
  fc.assert(
    fc.property(anyText, encodings, (text, encoding) => {
      const bytes = encodeAs(`\uFEFFa${text}`, encoding);
      expect([detectEncoding(bytes), decodeAs(bytes, encoding)]).toEqual([encoding, `\uFEFFa${text}`]);
    }),
    SEEDED,
  );
});

test('every byte of a Windows-1252 file survives', () => {
  const bytes = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  expect(encodeAs(decodeAs(bytes, 'windows-1252'), 'windows-1252')).toEqual(bytes);
});

test('a stray byte spoils only itself, and a doubtful reading is reported', () => {
  const stray = Buffer.concat([Buffer.from('Zoë Müller '), Buffer.from([0xeb])]);
  expect([decodeText(stray), encodingDoubt(stray)]).toEqual([
    'Zoë Müller \uFFFD',
    expect.stringContaining('not UTF-8'),
  ]);
  expect(encodingDoubt(Buffer.from([0x69, 0x64, 0xcd, 0xe0, 0xe1, 0xee]))).toContain('Windows-1252');
  expect(encodingDoubt(Buffer.from('Zoë', 'latin1'))).toBeUndefined();
});

test('printable text has no control characters, and a safe file name no path', () => {
  const awkward = fc.string({ unit: fc.constantFrom(...'\x1b\x9b\r\0\u202e\u2066./\\: é') });
  fc.assert(
    fc.property(fc.oneof(anyText, awkward), (text) => {
      expect(printable(text)).not.toMatch(/[^\P{Cc}\n\t]|[\u202A-\u202E\u2066-\u2069]/u);
      expect(safeFileName(text)).toMatch(/^(?![.-])(?!.*\.\.)[^\p{Cc}/\\:*?"<>| ]+(?<!\.)$/u);
    }),
    SEEDED,
  );
});

test('numbers as spreadsheets write them', () => {
  expect(['1,5', '−2', '1.5E+00', '１．５', 'n/a', '1,000.5'].map(numberIn)).toEqual([
    1.5,
    -2,
    1.5,
    1.5,
    undefined,
    undefined,
  ]);
});
