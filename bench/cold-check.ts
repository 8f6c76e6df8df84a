import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mainFileOf, solutionOf, starterOf, wrongAnswersOf } from '../src/kata/attempt.js';
import { inFolder } from '../src/kata/folder.js';
import type { Files, Kata } from '../src/kata/kata.js';
import { kataFiles, manifestYaml, packageFiles } from '../src/pack/write.js';
import { BYTECODE_FOLDER } from '../src/support/chunk-loader.js';
import { writeTree } from '../src/support/files.js';
import { installRoot } from '../src/support/install.js';
import { KATAS, newFolder, uniqueSource, usualCheck, usualProject } from './fixtures.js';
import { KATA, median, ms, outcome, type Row, timed } from './measure.js';

const ROUNDS = 3;
const TARGET = 0.25;

/** The katas as someone else's pack: their front matter is written anew, so nothing that the build did applies. */
function ownPack(katas: Kata[]): string {
  const folder = newFolder();
  const tracks = [...new Set(katas.map(({ track }) => track))].map((id) => ({ id, title: id }));
  const files = katas.map((kata) => inFolder(kata.folder, kataFiles({ ...kata, title: `My ${kata.title}` })));
  writeTree(folder, [
    ['pack.yaml', manifestYaml({ title: 'Mine', tracks })],
    ...[...files, packageFiles(katas)].flatMap((each) => Object.entries(each)),
  ]);
  return folder;
}

type Check = (kata: Kata, isRight: boolean) => Promise<number>;

/** A new workspace, so that every check has something to record and nothing to recall. */
async function checker(round: number, pack: string, program = KATA): Promise<Check> {
  const workspace = newFolder();
  await timed([program, 'init', '.', '--pack', pack], workspace);
  return (kata, isRight) => {
    const files: Files = (isRight ? solutionOf(kata) : wrongAnswersOf(kata)[0]?.files) ?? starterOf(kata);
    const main = mainFileOf(kata);
    writeTree(join(workspace, kata.folder), Object.entries({ ...files, [main]: uniqueSource(files[main], round) }));
    return timed([program, 'check', kata.id], workspace, isRight ? 0 : 1);
  };
}

/** `packs` are by the words that name them in a row. */
export async function coldChecksOf(katas: Kata[], packs: Record<string, string>): Promise<Row[]> {
  const times = new Map<string, number[]>();
  const add = (what: string, time: number): unknown => times.set(what, [...(times.get(what) ?? []), time]);
  const usual: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, pack] of Object.entries(packs)) {
      const check = await checker(round, pack);
      for (const kata of katas) {
        add(`${name}, failing`, await check(kata, false));
        add(`${name}, passing`, await check(kata, true));
      }
    }
    for (const kata of katas) usual.push(await usualCheck(usualProject(kata)));
  }
  return [...times].map(([what, own]) => {
    const ratio = median(own) / median(usual);
    return [
      `cold check, ${what}`,
      ms(median(own)),
      `usual way ${ms(median(usual))}`,
      ratio.toFixed(2),
      outcome(`at most ${TARGET}`, ratio <= TARGET),
    ];
  });
}

export const coldCheck = (): Promise<Row[]> =>
  coldChecksOf(KATAS, { 'the course': 'built-in', 'another pack': ownPack(KATAS) });

export const coldCheckOf = (kata: Kata, what: string): Promise<Row[]> =>
  coldChecksOf([kata], { [what]: ownPack([kata]) });

/** A trick stays only while it gains a tenth. */
async function trick(what: string, removeFrom: (chunks: string) => void): Promise<Row[]> {
  const copy = newFolder();
  for (const part of ['bin', 'dist', 'katas', 'package.json'])
    cpSync(join(installRoot, part), join(copy, part), { recursive: true });
  symlinkSync(join(installRoot, 'node_modules'), join(copy, 'node_modules'), 'junction');
  removeFrom(join(copy, 'dist', 'chunks'));
  const times = { own: [] as number[], without: [] as number[] };
  for (let round = 0; round < ROUNDS; round++) {
    const [own, without] = [
      await checker(round, 'built-in'),
      await checker(round, 'built-in', join(copy, 'bin', 'kata.js')),
    ];
    for (const kata of KATAS) {
      times.own.push(await own(kata, true));
      times.without.push(await without(kata, true));
    }
  }
  const [own, other] = [median(times.own), median(times.without)];
  return [
    [
      `cold check with ${what}`,
      ms(own),
      `without ${ms(other)}`,
      (own / other).toFixed(2),
      outcome('at most 0.9', own / other <= 0.9),
    ],
  ];
}

export const bytecode = (): Promise<Row[]> =>
  trick('stored bytecode', (chunks) => rmSync(join(chunks, BYTECODE_FOLDER), { recursive: true }));

export const optimiser = (): Promise<Row[]> =>
  trick("V8's optimiser held back", (chunks) => {
    const setting = /process\.getBuiltinModule\("node:v8"\)\.setFlagsFromString/;
    const paths = readdirSync(chunks).flatMap((name) => (name.endsWith('.chunk') ? join(chunks, name) : []));
    const path = paths.find((each) => setting.test(readFileSync(each, 'utf8')));
    if (!path) throw new Error('No chunk sets the flag.');
    writeFileSync(path, readFileSync(path, 'utf8').replace(setting, 'void'));
  });
