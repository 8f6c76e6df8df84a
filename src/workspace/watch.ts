import { type FSWatcher, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Files } from '../kata/kata.js';

const DEBOUNCE_MS = 1;
// Editors empty or remove a file for a moment while they save it.
const SETTLE_MS = 120;
const POLL_MS = 250;

/**
 * Calls `onChange` with what `readFiles` gives, now and after each change; with undefined while that fails.
 * The names are paths from `folder`.
 * File events give speed. Polling runs behind them all the time, because events can fail without saying so.
 */
export function watchFiles(
  folder: string,
  readFiles: () => Files | undefined,
  onChange: (files: Files | undefined) => void,
): () => void {
  let known = read();
  let watchers: FSWatcher[] = [];
  let pending: NodeJS.Timeout | undefined;

  function read(): Files | undefined {
    try {
      return readFiles();
    } catch {
      return undefined;
    }
  }

  function look(hasSettled: boolean): boolean {
    pending = undefined;
    const files = read();
    if (isDeepStrictEqual(files, known)) return false;
    const changed = Object.keys({ ...known, ...files }).filter((name) => files?.[name] !== known?.[name]);
    if (!hasSettled && changed.some((name) => !files?.[name])) {
      pending = setTimeout(look, SETTLE_MS, true);
    } else {
      known = files;
      onChange(files);
    }
    return true;
  }

  function listen(): void {
    for (const watcher of watchers) watcher.close();
    // Folders, not files: saving by rename replaces the file.
    const folders = new Set([folder, ...Object.keys(known ?? {}).map((name) => dirname(join(folder, name)))]);
    watchers = [...folders].flatMap((each) => {
      try {
        return watch(each, () => {
          clearTimeout(pending);
          pending = setTimeout(look, DEBOUNCE_MS, false);
        }).on('error', () => {});
      } catch {
        return [];
      }
    });
  }

  listen();
  // A change that polling finds first may mean that a folder is new, or was replaced.
  const poll = setInterval(() => !pending && look(false) && listen(), POLL_MS);
  onChange(known);
  return () => {
    clearInterval(poll);
    clearTimeout(pending);
    for (const watcher of watchers) watcher.close();
  };
}
