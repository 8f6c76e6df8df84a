import { existsSync, readdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { isSeq, parseDocument } from 'yaml';
import { inFolder } from '../kata/folder.js';
import type { Kind, Track } from '../kata/kata.js';
import { MANIFEST_FILE } from '../kata/source.js';
import { kindOf } from '../kinds/kinds.js';
import { isKataFolder, kataFolders, kataIdOf } from '../pack/load.js';
import { parseManifest } from '../pack/schema.js';
import { openPackSource } from '../pack/source.js';
import { kataMd, manifestYaml, numbered } from '../pack/write.js';
import { KataError } from '../support/errors.js';
import { writeTree } from '../support/files.js';
import { foldName, nameProblem } from '../support/names.js';
import { readTextIfPresent, slug, titleFrom } from '../support/text.js';

export interface NewKata {
  id: string;
  title: string;
  kind: Kind;
  difficulty: number;
  track: string;
}

export interface Created {
  pack: string;
  isNewPack: boolean;
  kata: string;
  folder: string;
  files: string[];
}

export function idProblem(id: string): string | undefined {
  const problem = nameProblem(id);
  if (isKataFolder(numbered(1, id))) return problem && `"${id}" cannot be an id: ${problem}. Choose another.`;
  return `"${id}" cannot be an id. Use plain letters, digits and hyphens, such as "${slug(id) || 'first-steps'}".`;
}

/** None when there is no pack in the folder yet. */
export function tracksIn(root: string): Track[] {
  const text = readTextIfPresent(join(root, MANIFEST_FILE));
  return text === undefined ? [] : parseManifest(text, MANIFEST_FILE).tracks;
}

/** Adds a kata at the end of its track, making the track and the pack if need be. */
export async function createKata(root: string, { id, track, ...settings }: NewKata): Promise<Created> {
  const problem = idProblem(id) ?? idProblem(track) ?? packFolderProblem(root);
  if (problem) throw new KataError(problem);
  const manifest = readTextIfPresent(join(root, MANIFEST_FILE));
  const tracks = tracksIn(root).map((each) => each.id);
  const source = manifest === undefined ? undefined : await openPackSource(root);
  const foldersOf = (each: string): string[] => (source ? kataFolders(source, each) : []);
  refuseCaseTwin(track, [...tracks, ...(existsSync(root) ? readdirSync(root) : [])], 'track');
  const ids = [...tracks, track].flatMap(foldersOf).map(kataIdOf);
  refuseCaseTwin(id, ids, 'id');
  const last = Math.max(0, ...foldersOf(track).map((name) => Number.parseInt(name, 10) || 0));
  const folder = `${track}/${numbered(last + 1, id)}`;
  if (ids.includes(id) || existsSync(join(root, folder)))
    throw new KataError(`The pack has a kata "${id}" already. Choose another --id.`);

  const { prose, files } = await kindOf(settings).template();
  const written = Object.entries(inFolder(folder, { 'kata.md': kataMd(settings, prose), ...files }));
  const added = { id: track, title: titleFrom(track) };
  if (manifest === undefined) {
    written.push([MANIFEST_FILE, manifestYaml({ title: titleFrom(basename(resolve(root))), tracks: [added] })]);
  } else if (!tracks.includes(track)) written.push([MANIFEST_FILE, withTrack(manifest, added)]);
  writeTree(root, written);
  return {
    pack: resolve(root),
    isNewPack: manifest === undefined,
    kata: id,
    folder,
    files: written.map(([path]) => path),
  };
}

function packFolderProblem(root: string): string | undefined {
  const name = basename(resolve(root));
  const problem = existsSync(root) ? undefined : nameProblem(name);
  return problem && `A pack's folder cannot be named "${name}": ${problem}. Choose another.`;
}

function refuseCaseTwin(name: string, others: string[], flag: string): void {
  const twin = others.find((other) => other !== name && foldName(other) === foldName(name));
  if (!twin) return;
  throw new KataError(
    `The pack has "${twin}", and Windows and macOS take "${name}" for the same. Choose another --${flag}.`,
  );
}

/** Edits the document, so that the author's comments stay. */
function withTrack(manifest: string, track: Track): string {
  const document = parseDocument(manifest);
  const tracks = document.get('tracks');
  if (isSeq(tracks)) tracks.add(document.createNode(track, { flow: true }));
  return document.toString({ lineWidth: 0 });
}
