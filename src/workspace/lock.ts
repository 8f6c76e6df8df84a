import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { errorCode, KataError } from '../support/errors.js';
import { isPassingRefusal } from '../support/files.js';
import { displayPath } from '../support/paths.js';

// A lock left by a killed process is taken over after this long.
const OPTIONS = { realpath: false, stale: 5000 };
const RETRIES = { minTimeout: 10, maxTimeout: 100, factor: 1.3, randomize: true };

/** Keeps other terminals from the file during `work`. */
export async function withLock<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  // Commands that only read do not pay for loading it.
  const { lock } = (await import('proper-lockfile')).default;
  const acquire = (retries: number): ReturnType<typeof lock> =>
    lock(path, { ...OPTIONS, retries: { ...RETRIES, retries } });
  mkdirSync(dirname(path), { recursive: true });
  // Tried once first: the library would also retry an error that waiting cannot mend, such as a read-only folder.
  const release = await acquire(0)
    .catch((error) => (isPassingRefusal(error) ? acquire(6) : Promise.reject(error)))
    .catch((error) => (errorCode(error) === 'ELOCKED' ? acquire(400) : Promise.reject(error)))
    .catch((error) => {
      if (errorCode(error) !== 'ELOCKED') throw error;
      throw new KataError(`Another kata keeps ${displayPath(path)} locked. Close it, and try again.`);
    });
  try {
    return await work();
  } finally {
    // A lock that cannot be removed goes stale.
    await release().catch(() => {});
  }
}
