import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findKata } from '../src/pack/load.js';
import { course, newFolder } from './fixtures.js';
import { KATA, ms, outcome, type Row, timedWithMemory } from './measure.js';

const kata = findKata(course, 'fixed-stack');
const inEveryTest = (code: string): string => kata.files.reference?.replace(/constructor.*\{/, `$& ${code}`) ?? '';

const EXPLODING_TYPE = `type Tree<D extends unknown[], P> = D extends [0, ...infer R] ? [Tree<R, [P, 0]>, Tree<R, [P, 1]>, Tree<R, [P, 2]>][number] : P;
${Array.from({ length: 60 }, (_, n) => `export const t${n}: Tree<[${'0, '.repeat(14)}], ${n}> = 0;`).join('\n')}`;

const RUNAWAYS: [what: string, source: string, seconds: number][] = [
  ['an endless loop in every test', inEveryTest('while (capacity > 0) {}'), 2],
  ['an endless loop of slow built-ins', inEveryTest('while (capacity > 0) "x".repeat(1e7).indexOf("y");'), 15],
  [
    'endless allocation',
    inEveryTest('const all: number[][] = []; while (capacity > 0) all.push(new Array<number>(1e6).fill(0));'),
    15,
  ],
  ['a type that explodes', EXPLODING_TYPE, 15],
];

export async function runaways(): Promise<Row[]> {
  const folder = newFolder();
  const rows: Row[] = [];
  for (const [what, source, seconds] of RUNAWAYS) {
    writeFileSync(join(folder, 'runaway.ts'), source);
    const { time, peak } = await timedWithMemory([KATA, 'check', kata.id, '--file', 'runaway.ts'], folder, 1);
    rows.push([
      `\`kata check\`, ${what}`,
      `${ms(time)}, ${peak} MB`,
      '',
      '',
      outcome(`within ${seconds} s and 1 GB`, time <= seconds * 1000 && peak < 1024),
    ]);
  }
  return rows;
}
