import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { judgeAll } from '../../judge/pool.js';
import { inFolder } from '../../kata/folder.js';
import { MANIFEST_FILE } from '../../kata/source.js';
import { frontMatterIn } from '../../pack/kata-md.js';
import { loadPack } from '../../pack/load.js';
import { parseFrontMatter } from '../../pack/schema.js';
import { kataMd, manifestYaml, numbered } from '../../pack/write.js';
import { KataError } from '../../support/errors.js';
import { writeTree } from '../../support/files.js';
import type { OnProgress } from '../../support/progress.js';
import { readBytes } from '../../support/text.js';
import {
  type Collection,
  type Draft,
  foldersIn,
  type ImportReport,
  type Note,
  notesFile,
  refuseFullFolder,
} from './collection.js';
import { EXERCISM } from './exercism.js';
import { tryOut } from './trial.js';
import { TYPE_CHALLENGES } from './type-challenges.js';

const COLLECTIONS = new Map([
  ['type-challenges', TYPE_CHALLENGES],
  ['exercism', EXERCISM],
]);

export async function importCollection(
  source: string,
  checkout: string,
  out: string,
  onProgress: OnProgress,
): Promise<ImportReport> {
  const collection = COLLECTIONS.get(source);
  if (!collection)
    throw new KataError(`Cannot import "${source}". Use project, ${[...COLLECTIONS.keys()].join(' or ')}.`);
  const names = foldersIn(join(checkout, collection.exercises));
  if (names.length === 0) {
    throw new KataError(
      `${checkout} has no exercises in ${collection.exercises}. Name the root of a ${source} checkout.`,
    );
  }
  refuseFullFolder(out);

  const notes = collection.leftOut(checkout);
  const drafts = await convertAll(collection, checkout, names, notes);
  if (drafts.size === 0) throw new KataError(`Nothing could be imported. ${notes.at(-1)?.note}`);
  const tracks = collection.tracks.filter(({ id }) => [...drafts.values()].some(({ track }) => track === id));
  const licences = readdirSync(checkout).filter((name) => /^(licen[cs]e|copying|notice)(\.(md|txt))?$/i.test(name));
  if (licences.length === 0) notes.push({ exercise: source, note: 'The checkout has no licence file to keep.' });
  writeTree(out, [
    [MANIFEST_FILE, manifestYaml({ title: collection.title, tracks })],
    ['CREDITS.md', `# Credits\n\n${[...drafts.values()].map(({ id, credit }) => `- ${id}: ${credit}\n`).join('')}`],
    ...licences.map((name) => [name, readBytes(join(checkout, name))] as const),
    ...[...drafts].flatMap(([folder, draft]) =>
      Object.entries(inFolder(folder, { 'kata.md': markdownOf(draft), ...draft.files })),
    ),
  ]);

  const { katas, location } = await loadPack(out);
  let done = 0;
  const trials = await judgeAll(katas, async (kata, judge) => {
    const trial = await tryOut(kata, judge);
    const draft = drafts.get(kata.folder);
    if (draft && trial.adjusted !== kata) {
      const { limits, files } = trial.adjusted;
      const tests = Object.fromEntries(files.tests.map(({ name, source }) => [name, source]));
      const markdown = markdownOf({ ...draft, frontMatter: { ...draft.frontMatter, limits } });
      writeTree(out, Object.entries(inFolder(kata.folder, { 'kata.md': markdown, ...tests })));
    }
    notes.push(...[...(draft?.notes ?? []), ...trial.notes].map((note) => ({ exercise: kata.id, note })));
    onProgress(++done, katas.length);
    return trial;
  });
  notes.sort((a, b) => (a.exercise < b.exercise ? -1 : 1));
  writeTree(out, [notesFile(notes)]);
  return {
    pack: location,
    found: names.length,
    imported: katas.length,
    startersFailing: trials.filter(({ starterFails }) => starterFails).length,
    references: katas.filter(({ files }) => files.reference !== undefined).length,
    referencesPassing: trials.filter(({ referencePasses }) => referencePasses).length,
    notes,
  };
}

function markdownOf({ frontMatter, task, hints, credit }: Draft): string {
  return kataMd(frontMatter, { task: `${task}\n\n${credit}`, hints });
}

/** By folder in the pack. What cannot be converted goes to `notes`. */
async function convertAll(
  collection: Collection,
  checkout: string,
  names: string[],
  notes: Note[],
): Promise<Map<string, Draft>> {
  const converted = await judgeAll(names, async (exercise, judge) => {
    try {
      const draft = await collection.convert(checkout, exercise, judge);
      parseFrontMatter(frontMatterIn(markdownOf(draft), exercise), exercise);
      return [draft];
    } catch (error) {
      if (!(error instanceof KataError)) throw error;
      notes.push({ exercise, note: `Not imported: ${error.message}` });
      return [];
    }
  });
  const drafts = new Map<string, Draft>();
  for (const draft of converted.flat().sort((a, b) => a.rank - b.rank)) {
    const earlier = [...drafts.values()];
    const id = earlier.some((other) => other.id === draft.id) ? `${draft.id}-${draft.rank}` : draft.id;
    const position = earlier.filter(({ track }) => track === draft.track).length + 1;
    drafts.set(`${draft.track}/${numbered(position, id)}`, { ...draft, id });
  }
  return drafts;
}
