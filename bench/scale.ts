import { join } from 'node:path';
import { inFolder } from '../src/kata/folder.js';
import { kataFiles, manifestYaml, numbered } from '../src/pack/write.js';
import { writeTree } from '../src/support/files.js';
import { course, KATAS, newFolder } from './fixtures.js';
import { classOf, gradeClass } from './grading.js';
import { KATA, ms, outcome, type Row, timed, timedWithMemory } from './measure.js';

const MAX_MEGABYTES = 1024;

function tenfold(what: string, large: { time: number; peak?: number }, small: { time: number }): Row {
  const ratio = large.time / small.time;
  const isMet = ratio <= 11 && (large.peak ?? 0) < MAX_MEGABYTES;
  return [
    what,
    `${ms(large.time)}${large.peak ? `, ${large.peak} MB` : ''}`,
    `a tenth of the size ${ms(small.time)}`,
    ratio.toFixed(1),
    outcome(`linear (at most 11)${large.peak ? ', under 1 GB' : ''}`, isMet),
  ];
}

export async function largeClass(): Promise<Row[]> {
  const small = await gradeClass(classOf(300, KATAS), timedWithMemory);
  return [tenfold('`kata grade`, 3,000 students', await gradeClass(classOf(3000, KATAS), timedWithMemory), small)];
}

async function withPackOf(size: number): Promise<Record<string, { time: number; peak?: number }>> {
  const folder = newFolder();
  const sample = course.katas.slice(0, 120);
  const copies = Array.from({ length: size / sample.length }, (_, copy) => ({
    id: `copy-${copy}`,
    title: `Copy ${copy}`,
  }));
  writeTree(join(folder, 'pack'), [
    ['pack.yaml', manifestYaml({ title: 'Large', tracks: copies })],
    ...copies.flatMap(({ id }) =>
      sample.flatMap((kata, at) =>
        Object.entries(inFolder(`${id}/${numbered(at, `${kata.id}-${id}`)}`, kataFiles(kata))),
      ),
    ),
  ]);
  return {
    init: { time: await timed([KATA, 'init', '--pack', 'pack'], folder) },
    list: { time: await timed([KATA, 'list'], folder) },
    verify: await timedWithMemory([KATA, 'verify', 'pack'], folder),
  };
}

export async function largePack(): Promise<Row[]> {
  const [small, large] = [await withPackOf(120), await withPackOf(1200)];
  return Object.entries(large).map(([command, measured]) =>
    tenfold(`\`kata ${command}\`, 1,200 katas`, measured, small[command] ?? measured),
  );
}
