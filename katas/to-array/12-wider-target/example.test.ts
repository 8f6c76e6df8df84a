import { expect, test } from 'vitest';
import { copyInto } from './solution.js';

interface Mail {
  grams: number;
}
interface Letter extends Mail {
  postcode: string;
}
interface Signed extends Letter {
  signature: string;
}

const letters: Letter[] = [{ grams: 20, postcode: 'N1' }];

test('copies letters into a tray for any mail', () => {
  const tray: Mail[] = [{ grams: 500 }];
  expect(copyInto(letters, tray)).toBe(tray);
  expect(tray[0]).toBe(letters[0]);
});

test('refuses a tray for signed letters', () => {
  const tray: Signed[] = [];
  // @ts-expect-error
  copyInto(letters, tray);
});
