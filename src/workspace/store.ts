import { existsSync, mkdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { errorCode, KataError, type Warn } from '../support/errors.js';
import { keepCopy } from '../support/files.js';
import { parseRecord, toJson } from '../support/json.js';
import { displayPath } from '../support/paths.js';
import { readTextIfPresent } from '../support/text.js';

export interface StoreFormat<State> {
  version: number;
  /** The state in a file of this version, or undefined when the file is damaged. Keeps fields that it does not know. */
  revive(stored: Record<string, unknown>): State | undefined;
  empty(): State;
}

/** A JSON file that survives crashes, damage and other terminals. */
export interface Store<State> {
  isNew(): boolean;
  /** The state is shared between calls: change it only through `update`. */
  read(): Promise<State>;
  /** Applies `change` to the newest state under a lock, and saves it. */
  update<Result>(change: (state: State) => Result): Promise<Result>;
}

// A lock left by a killed process is taken over after this long.
const STALE_LOCK_MS = 5000;
const LOCK_RETRIES = { retries: 400, minTimeout: 10, maxTimeout: 100, factor: 1.3, randomize: true };

export function openStore<State extends object>(path: string, format: StoreFormat<State>, warn: Warn): Store<State> {
  const backup = path.replace(/\.json$/, '.backup.json');
  const isNew = (): boolean => !existsSync(path) && !existsSync(backup);

  function load(file: string, text: string | undefined = readTextIfPresent(file)): State | undefined {
    const stored = parseRecord(text ?? '');
    if (typeof stored?.format === 'number' && stored.format > format.version) {
      throw new KataError(
        `${displayPath(file)} was written by a newer version of kata (format ${stored.format}), and is left untouched. Update kata.`,
      );
    }
    return stored?.format === format.version ? format.revive(stored) : undefined;
  }

  function recover(): State {
    if (isNew()) return format.empty();
    const lastGood = load(backup);
    const setAside = (file: string): string =>
      displayPath(keepCopy(file, dirname(file), `${basename(file, '.json')}.damaged`, '.json'));
    const cause = existsSync(path) ? `was damaged, and is set aside as ${setAside(path)}` : 'was missing';
    if (!lastGood && existsSync(backup)) setAside(backup);
    const remedy = lastGood ? 'The last good copy is restored.' : 'There was no good copy, so it starts afresh.';
    warn(`${displayPath(path)} ${cause}. ${remedy}`);
    return lastGood ?? format.empty();
  }

  async function update<Result>(change: (state: State) => Result): Promise<Result> {
    const [{ default: lockfile }, { default: writeAtomically }] = await loadWriters();
    mkdirSync(dirname(path), { recursive: true });
    const release = await acquire(lockfile, path);
    try {
      const state = load(path) ?? recover();
      const result = change(state);
      const text = toJson({ format: format.version, ...state });
      if (text !== readTextIfPresent(path)) writeAtomically.sync(path, text);
      if (text !== readTextIfPresent(backup)) writeAtomically.sync(backup, text, { fsync: false });
      return result;
    } finally {
      await release();
    }
  }

  let latest: { text: string | undefined; state: State | undefined } | undefined;

  async function read(): Promise<State> {
    const text = readTextIfPresent(path);
    if (!latest || latest.text !== text) latest = { text, state: load(path, text) };
    return latest.state ?? (isNew() ? format.empty() : update((state) => state));
  }

  return { read, update, isNew };
}

type Lockfile = typeof import('proper-lockfile');

/** Commands that only read do not pay for loading these. */
function loadWriters(): Promise<[{ default: Lockfile }, { default: typeof import('write-file-atomic') }]> {
  return Promise.all([import('proper-lockfile'), import('write-file-atomic')]);
}

async function acquire(lockfile: Lockfile, path: string): Promise<() => Promise<void>> {
  const options = { realpath: false, stale: STALE_LOCK_MS };
  // Tried once first: the library would also retry an error that waiting cannot mend, such as a read-only folder.
  return lockfile.lock(path, options).catch(async (error) => {
    if (errorCode(error) !== 'ELOCKED') throw error;
    return lockfile.lock(path, { ...options, retries: LOCK_RETRIES }).catch(() => {
      throw new KataError(`Another kata keeps ${displayPath(path)} locked. Close it, and try again.`);
    });
  });
}
