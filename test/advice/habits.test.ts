import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blank } from '../../src/runner/advice/habits/habit.js';
import { habitOn } from '../../src/runner/advice/habits/table.js';
import { kataWith } from '../support/judging.js';

test("no line of the course's references is taken for another language", () => {
  const references = readdirSync('katas', { recursive: true }).filter((path) => /solution([\\/].*)?\.ts$/.test(path));
  const kata = kataWith();
  const mistaken = references.flatMap((path) => {
    const text = readFileSync(`katas/${path}`, 'utf8');
    const blanked = blank(text);
    return [...text.matchAll(/.+/g)]
      .filter(({ 0: line, index }) => habitOn(kata, text, blanked, { start: index, end: index + line.length }))
      .map(([line]) => `${path}: ${line}`);
  });
  expect(references.length).toBeGreaterThan(50);
  expect(mistaken).toEqual([]);
});
