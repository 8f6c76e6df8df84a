import { type Kata, type KataFiles, LESSON_FILE, type Pack, type Track } from '../kata/kata.js';
import { MANIFEST_FILE, type PackSource } from '../kata/source.js';
import { kindOf } from '../kinds/kinds.js';
import { KataError } from '../support/errors.js';
import { builtInPackPath } from '../support/install.js';
import { dictionary } from '../support/json.js';
import { didYouMean } from '../support/suggest.js';
import { frontMatterIn, proseIn } from './kata-md.js';
import { completedOnDemand } from './on-demand.js';
import { frontMatterOf, manifestOf } from './parsed.js';
import { openPackSource } from './source.js';

/** A kata, or a part of the pack, that could not be read. */
export interface Unreadable {
  id: string;
  track: string;
  problems: string[];
}

/** Loads a pack from a folder, a zip or an installed npm package; by default, the built-in one. */
export async function loadPack(location: string = builtInPackPath): Promise<Pack> {
  const { pack, unreadable } = await readPack(await openPackSource(location));
  const [first] = unreadable;
  if (first) {
    throw new KataError(
      `${first.problems.join('\n')}\nRun "kata verify ${location}" to see all problems of this pack.`,
    );
  }
  return pack;
}

export function findKata(pack: Pack, name: string): Kata {
  const id = kataIdOf(name.split(/[/\\]/).findLast(Boolean) ?? name);
  const kata = pack.katas.find((each) => each.id === name) ?? pack.katas.find((each) => each.id === id);
  if (kata) return kata;
  const ids = pack.katas.map((each) => each.id);
  throw new KataError(`There is no kata "${name}".${didYouMean(name, ids)} Run "kata list" to see them all.`);
}

export function isKataFolder(name: string): boolean {
  return /^\d+-\w[\w.-]*$/.test(name);
}

export function kataIdOf(folderName: string): string {
  return folderName.replace(/^\d+-/, '');
}

/** Reads all that can be read, and says what could not. */
export async function readPack(source: PackSource): Promise<{ pack: Pack; unreadable: Unreadable[] }> {
  const manifest = await manifestOf(source.read(MANIFEST_FILE) ?? '', MANIFEST_FILE);
  const katas = new Map<string, Kata>();
  const unreadable: Unreadable[] = [];
  for (const { id: track } of manifest.tracks) {
    for (const name of kataFolders(source, track)) {
      try {
        const kata = await readKata(source, track, name, katas);
        const twin = katas.get(kata.id);
        if (twin) throw new KataError(`${kata.folder}: ${twin.folder} has the id "${kata.id}" too. Rename one folder.`);
        katas.set(kata.id, kata);
      } catch (error) {
        if (!(error instanceof KataError)) throw error;
        unreadable.push({ id: kataIdOf(name), track, problems: error.message.split('\n') });
      }
    }
  }
  let lessons: Pack['lessons'] | undefined;
  const pack = {
    ...manifest,
    location: source.location,
    katas: [...katas.values()],
    get lessons() {
      lessons ??= readLessons(source, manifest.tracks);
      return lessons;
    },
  };
  return { pack, unreadable };
}

function readLessons(source: PackSource, tracks: Track[]): Pack['lessons'] {
  const lessons = tracks.map(({ id }) => [id, source.read(`${id}/${LESSON_FILE}`)?.trim()]);
  return dictionary(Object.fromEntries(lessons.filter(([, text]) => text)));
}

export function kataFolders(source: PackSource, track: string): string[] {
  return source
    .list(track)
    .filter(({ name, isFolder }) => isFolder && !name.startsWith('.'))
    .map(({ name }) => name)
    .sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10) || (a < b ? -1 : 1));
}

async function readKata(
  source: PackSource,
  track: string,
  name: string,
  others: ReadonlyMap<string, Kata>,
): Promise<Kata> {
  const folder = `${track}/${name}`;
  if (!isKataFolder(name)) {
    throw new KataError(
      `${folder}: a kata's folder is named <number>-<id> in plain letters, as in 01-first-steps. Rename it.`,
    );
  }
  const file = `${folder}/kata.md`;
  const text = (): string => {
    const found = source.read(file);
    if (found === undefined) throw new KataError(`${file}: missing. Add it, or remove the folder.`);
    return found;
  };
  const settings = await frontMatterOf(frontMatterIn(text(), file), file);
  const named = settings.packages ?? [];
  const packages = named.length > 0 && (await import('./packages/packages.js'));
  const read = (): KataFiles => {
    const lender = others.get(settings.subject ?? '');
    const own = kindOf(settings).read({ source, path: folder }, lender);
    try {
      return packages ? { ...own, packages: packages.readPackages(source, named, own) } : own;
    } catch (error) {
      throw error instanceof KataError ? new KataError(`${file}: ${error.message}`) : error;
    }
  };
  const head = { id: kataIdOf(name), track, folder, ...settings };
  return completedOnDemand(head, () => proseIn(text()), read);
}
