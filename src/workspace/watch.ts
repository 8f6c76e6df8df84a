import { type FSWatcher, readFileSync, watch } from 'node:fs';
import { dirname } from 'node:path';

const DEBOUNCE_MS = 4;
// Editors empty or remove a file for a moment while they save it.
const SETTLE_MS = 120;
const POLL_MS = 250;

/**
 * Calls `onChange` with the file's content now and after each change; with undefined while it is missing.
 * File events give speed. Polling runs behind them all the time, because events can fail without saying so.
 */
export function watchFile(path: string, onChange: (content: Buffer | undefined) => void): () => void {
  let known = read(path);
  let watcher: FSWatcher | undefined;
  let pending: NodeJS.Timeout | undefined;

  function look(hasSettled: boolean): boolean {
    pending = undefined;
    const content = read(path);
    if (content && known ? content.equals(known) : content === known) return false;
    if (!content?.length && !hasSettled) {
      pending = setTimeout(look, SETTLE_MS, true);
    } else {
      known = content;
      onChange(content);
    }
    return true;
  }

  function listen(): void {
    watcher?.close();
    try {
      // The folder, not the file: saving by rename replaces the file.
      watcher = watch(dirname(path), () => {
        clearTimeout(pending);
        pending = setTimeout(look, DEBOUNCE_MS, false);
      }).on('error', () => {});
    } catch {
      watcher = undefined;
    }
  }

  listen();
  // A change that polling finds first may mean that the folder was replaced.
  const poll = setInterval(() => !pending && look(false) && listen(), POLL_MS);
  onChange(known);
  return () => {
    clearInterval(poll);
    clearTimeout(pending);
    watcher?.close();
  };
}

function read(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}
