import { existsSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { errorMessage, isUnwritable, KataError, type Warn } from '../support/errors.js';
import { isPassingRefusal, keepCopy, writeWithFolders } from '../support/files.js';
import { isRecord, parseRecord } from '../support/json.js';
import { displayPath } from '../support/paths.js';
import { readTextIfPresent } from '../support/text.js';
import { commonAncestor, sidesOf } from './conflict.js';
import { withLock } from './lock.js';

export interface StoreFormat<State> {
  version: number;
  /** The state in a file of this version, or undefined when the file is damaged. Keeps fields that it does not know. */
  revive(stored: Record<string, unknown>): State | undefined;
  empty(): State;
  /** Makes one of two computers' states. `base` is what both started from, when that is known. */
  merge(ours: State, theirs: State, base: State | undefined, warn: Warn): State;
}

/** A JSON file that survives crashes, damage, other terminals and git's conflicts. */
export interface Store<State> {
  isNew(): boolean;
  /** The state is shared between calls: change it only through `update`. */
  read(): Promise<State>;
  /** Applies `change` to the newest state under a lock, and saves it. */
  update<Result>(change: (state: State) => Result): Promise<Result>;
  /** The same, but a disk that is full or read-only gives a warning, and the change waits in memory for the next save. */
  tryUpdate<Result>(change: (state: State) => Result): Promise<Result>;
}

export function openStore<State extends object>(path: string, format: StoreFormat<State>, warn: Warn): Store<State> {
  const backup = path.replace(/\.json$/, '.backup.json');
  const isNew = (): boolean => !existsSync(path) && !existsSync(backup);
  const textOf = (state: State): string => `${linesOf({ format: format.version, ...state })}\n`;
  const unsaved: ((state: State) => unknown)[] = [];
  let latest: { text: string | undefined; state: State | undefined } | undefined;

  function load(text: string | undefined, file: string = path): State | undefined {
    const stored = parseRecord(text ?? '');
    if (typeof stored?.format === 'number' && stored.format > format.version) {
      throw new KataError(
        `${displayPath(file)} was written by a newer version of kata (format ${stored.format}), and is left untouched. Update kata.`,
      );
    }
    return stored?.format === format.version ? format.revive(stored) : undefined;
  }

  const lastGood = (): State | undefined => load(readTextIfPresent(backup), backup);

  async function merge(text = ''): Promise<State | undefined> {
    const sides = sidesOf(text).map((side) => load(side));
    if (!sides.every((side) => side !== undefined)) return undefined;
    const base = load(await commonAncestor(path));
    return load(textOf(sides.reduce((ours, theirs) => format.merge(ours, theirs, base, warn))));
  }

  async function repair(text: string | undefined): Promise<State> {
    if (isNew()) return format.empty();
    const merged = await merge(text);
    if (merged) {
      warn(`Merged both sides of git's conflict in ${displayPath(path)}. Tell git with "git add", and commit.`);
      return merged;
    }
    const restored = lastGood();
    const setAside = (file: string): string =>
      displayPath(keepCopy(file, dirname(file), `${basename(file, '.json')}.damaged`, '.json'));
    const cause = existsSync(path) ? `was damaged, and is set aside as ${setAside(path)}` : 'was missing';
    if (!restored && existsSync(backup)) setAside(backup);
    const remedy = restored ? 'The last good copy is restored.' : 'There was no good copy, so it starts afresh.';
    warn(`${displayPath(path)} ${cause}. ${remedy}`);
    return restored ?? format.empty();
  }

  const update = <Result>(change: (state: State) => Result): Promise<Result> =>
    withLock(path, async () => {
      const before = readTextIfPresent(path);
      const state = load(before) ?? (await repair(before));
      for (const earlier of unsaved) earlier(state);
      const result = change(state);
      const text = textOf(state);
      if (text !== before) save(path, text, true);
      unsaved.length = 0;
      try {
        if (text !== readTextIfPresent(backup)) save(backup, text, false);
      } catch (error) {
        if (!isUnwritable(error)) throw error;
      }
      return result;
    });

  async function tryUpdate<Result>(change: (state: State) => Result): Promise<Result> {
    try {
      return await update(change);
    } catch (error) {
      if (!isUnwritable(error)) throw error;
      const text = readTextIfPresent(path);
      const state = load(text) ?? (await merge(text)) ?? lastGood() ?? format.empty();
      if (unsaved.length === 0)
        warn(`Cannot save ${displayPath(path)}, so this is not recorded (${errorMessage(error)}).`);
      for (const earlier of unsaved) earlier(state);
      unsaved.push(change);
      latest = { text, state };
      return change(state);
    }
  }

  async function read(): Promise<State> {
    const text = readTextIfPresent(path);
    if (!latest || latest.text !== text) latest = { text, state: load(text) };
    return latest.state ?? (isNew() ? format.empty() : tryUpdate((state) => state));
  }

  return { read, update, tryUpdate, isNew };
}

function save(path: string, text: string, flush: boolean): void {
  try {
    writeWithFolders(path, text, { flush });
  } catch (error) {
    if (!isPassingRefusal(error)) throw error;
    // Windows lets nothing replace a file that another program keeps open, but may let it be written.
    writeFileSync(path, text);
  }
}

/** JSON with one line a kata. Git merges by lines, and would mix the like lines of two katas. */
function linesOf(value: unknown, indent = ''): string {
  const entries = isRecord(value) ? Object.entries(value).filter(([, each]) => each !== undefined) : [];
  if (entries.length === 0 || indent.length > 2) return JSON.stringify(value, null, 1).replace(/\n */g, ' ');
  const inner = `${indent}  `;
  const lines = entries.map(([key, each]) => `${inner}${JSON.stringify(key)}: ${linesOf(each, inner)}`);
  return `{\n${lines.join(',\n')}\n${indent}}`;
}
