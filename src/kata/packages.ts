import { KataError } from '../support/errors.js';
import type { Attempt } from './attempt.js';
import type { Kata, Packages } from './kata.js';

// What is prepared for a kata is kept by its identity, so equal needs get the same object.
const widened = new WeakMap<Kata, Map<Packages, Kata>>();

/** The kata with the parts of its packages that this attempt imports, such as `lodash/sum`. */
export function withPackagesFor(kata: Kata, attempt: Attempt): Kata {
  const packages = packagesFor(kata, typeof attempt === 'string' ? attempt : Object.values(attempt).join('\n'));
  if (!packages || packages === kata.files.packages) return kata;
  const known = widened.get(kata) ?? new Map<Packages, Kata>();
  const wider = known.get(packages) ?? { ...kata, files: { ...kata.files, packages } };
  widened.set(kata, known.set(packages, wider));
  return wider;
}

function packagesFor({ files }: Kata, source: string): Packages | undefined {
  try {
    return files.packages?.forSource(source);
  } catch (error) {
    // A part that cannot be linked is left to the import rule, so that it costs this attempt alone.
    if (error instanceof KataError) return undefined;
    throw error;
  }
}
