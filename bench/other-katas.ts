import { withJudge } from '../src/judge/judge.js';
import type { Kata } from '../src/kata/kata.js';
import { findKata } from '../src/pack/load.js';
import { readPackages } from '../src/pack/packages/packages.js';
import { folderSource } from '../src/pack/source.js';
import { installRoot } from '../src/support/install.js';
import { coldCheckOf } from './cold-check.js';
import { course, uniqueSource } from './fixtures.js';
import { median, ms, outcome, type Row } from './measure.js';

const WARM_CHECKS = 60;
const USES_ZOD = `import { z } from 'zod';\nexport const seat = z.object({ row: z.string(), seat: z.number() }).parse({ row: 'A', seat: 1 });\n`;

const plain = findKata(course, 'seat-label');

/** The same kata, whose solutions also declare a schema and use it. */
function withZod(): Kata {
  const { reference, wrong } = plain.files;
  const packages = readPackages(folderSource(installRoot), ['zod'], {});
  const wrongWithZod = Object.entries(wrong).map(([name, source]) => [name, source + USES_ZOD]);
  return {
    ...plain,
    packages: ['zod'],
    files: { ...plain.files, packages, reference: reference + USES_ZOD, wrong: Object.fromEntries(wrongWithZod) },
  };
}

function warmCheck(kata: Kata): Promise<number> {
  return withJudge(async (judge) => {
    const times: number[] = [];
    for (let serial = 0; serial < WARM_CHECKS; serial++) {
      const started = performance.now();
      const { status } = await judge.judge(kata, uniqueSource(kata.files.reference, serial));
      if (status !== 'passed') throw new Error(`The reference of ${kata.id} fails.`);
      times.push(performance.now() - started);
    }
    return median(times);
  });
}

export async function otherKatas(): Promise<Row[]> {
  const zod = withZod();
  const [own, without] = [await warmCheck(zod), await warmCheck(plain)];
  return [
    [
      'warm check with `zod`',
      ms(own),
      `without ${ms(without)}`,
      (own / without).toFixed(1),
      outcome('at most 3', own / without <= 3),
    ],
    ...(await coldCheckOf(zod, 'with `zod`')),
    ...(await coldCheckOf(findKata(course, 'coach-timetable'), 'several files')),
    ...(await coldCheckOf(findKata(course, 'shelf-snapshot'), 'a `test` kata')),
  ];
}
