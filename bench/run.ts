import { availableParallelism, cpus } from 'node:os';
import { bytecode, coldCheck, optimiser } from './cold-check.js';
import { longWatch, saveToVerdict } from './feedback.js';
import { gradingOne, gradingTen } from './grading.js';
import { marking } from './marking.js';
import { otherKatas } from './other-katas.js';
import { runaways } from './runaways.js';
import { largeClass, largePack } from './scale.js';
import { longHistory, startUp } from './start-up.js';

// npm run bench [-- name...]
const BENCHMARKS = {
  coldCheck,
  otherKatas,
  bytecode,
  optimiser,
  saveToVerdict,
  gradingOne,
  gradingTen,
  startUp,
  longHistory,
  runaways,
  longWatch,
  marking,
  largePack,
  largeClass,
};

const wanted = process.argv.slice(2);
const unknown = wanted.find((name) => !(name in BENCHMARKS));
if (unknown) throw new Error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(BENCHMARKS).join(', ')}.`);

console.log(`Node ${process.version}, ${process.platform}, ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
console.log('| what | kata | against | ratio | target |\n|---|---|---|---|---|');
for (const [name, benchmark] of Object.entries(BENCHMARKS)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  for (const row of await benchmark()) console.log(`| ${row.join(' | ')} |`);
}
