import { basename, dirname } from 'node:path';
import { dictionary, isRecord } from '../support/json.js';
import { decodeText } from '../support/text.js';

// What git leaves in a file that two computers changed, and how to make one of the two.

const CONFLICT =
  /^<{7}(?: .*)?\n((?:(?!<{7}).*\n)*?)(?:\|{7}(?: .*)?\n(?:(?!<{7}).*\n)*?)?={7}\n((?:(?!<{7}).*\n)*?)>{7}(?: .*)?(?:\n|$)/gm;

export function hasConflict(text: string): boolean {
  return text.includes('<<<<<<<') && text.search(CONFLICT) >= 0;
}

/** Every version that the text holds, ours first. There are more than two when a conflict was committed. */
export function sidesOf(text: string): string[] {
  return hasConflict(text) ? ['$1', '$2'].flatMap((side) => sidesOf(text.replace(CONFLICT, side))) : [text];
}

/** The version that both sides started from. Git has it until the conflict is marked as resolved. */
export async function commonAncestor(path: string): Promise<string | undefined> {
  const { spawnSync } = await import('node:child_process');
  const options = { cwd: dirname(path), windowsHide: true, maxBuffer: 2 ** 26 };
  const { status, stdout } = spawnSync('git', ['cat-file', 'blob', `:1:./${basename(path)}`], options);
  return status === 0 ? decodeText(stdout) : undefined;
}

/** Settles a value that both sides changed. Undefined leaves it to the general rule. */
export type Settle = (keys: string[], ours: unknown, theirs: unknown, base: unknown) => unknown;

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** A change on one side wins. Of changes on both, objects are merged, numbers give the larger, and the rest are ours. */
export function mergeValues(
  ours: unknown,
  theirs: unknown,
  base: unknown,
  settle: Settle,
  keys: string[] = [],
): unknown {
  if (isSame(ours, theirs) || isSame(theirs, base)) return ours;
  if (isSame(ours, base)) return theirs;
  if (ours === undefined || theirs === undefined) return ours ?? theirs;
  const settled = settle(keys, ours, theirs, base);
  if (settled !== undefined) return settled;
  if (typeof ours === 'number' && typeof theirs === 'number') return Math.max(ours, theirs);
  if (typeof ours === 'boolean') return ours || theirs;
  if (Array.isArray(ours) && Array.isArray(theirs))
    return [...ours, ...theirs.filter((item) => !ours.some((own) => isSame(own, item)))];
  if (!isRecord(ours) || !isRecord(theirs)) return ours;
  const [mine, other, before] = [dictionary(ours), dictionary(theirs), dictionary(isRecord(base) ? base : {})];
  const merged = Object.keys({ ...ours, ...theirs }).map((key) => [
    key,
    mergeValues(mine[key], other[key], before[key], settle, [...keys, key]),
  ]);
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined));
}
