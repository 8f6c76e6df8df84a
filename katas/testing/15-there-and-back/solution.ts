import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack, unpack } from './subject.js';

function expectRoundTrip(notes: string[]): void {
  const line = pack(notes);
  expect(line).not.toContain('\n');
  expect(unpack(line)).toEqual(notes);
}

test('keeps notes with any punctuation', () => {
  fc.assert(fc.property(fc.array(fc.string()), expectRoundTrip));
});

test('keeps spaces, line breaks and other alphabets', () => {
  const note = fc.string({ unit: fc.constantFrom('a', ' ', '\n', 'ж', '茶') });
  fc.assert(fc.property(fc.array(note), expectRoundTrip));
});

test('tells no notes from one empty note', () => {
  expectRoundTrip([]);
  expectRoundTrip(['']);
});
