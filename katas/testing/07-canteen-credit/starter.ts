import { expect, test } from 'vitest';
import { LowCredit, UnknownCard, transfer } from './subject.js';

const newCards = () => new Map([['Ana', 10], ['Bo', 2]]);

test('refuses to overspend', () => {
  expect(() => transfer(newCards(), 'Ana', 'Bo', 50)).toThrow();
});
