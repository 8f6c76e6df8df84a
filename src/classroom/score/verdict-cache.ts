import { appendFileSync } from 'node:fs';
import manifest from '../../../package.json' with { type: 'json' };
import type { Kata } from '../../kata/kata.js';
import { isQuiz } from '../../kinds/kinds.js';
import type { Verdict } from '../../runner/verdict.js';
import { writeWithFolders } from '../../support/files.js';
import { hash } from '../../support/hash.js';
import { parseRecord } from '../../support/json.js';
import { readTextIfPresent } from '../../support/text.js';

/** Verdicts by all that decides them, so that an interrupted run resumes and a changed test is judged anew. */
export interface VerdictCache {
  get(key: string): Verdict | undefined;
  set(key: string, verdict: Verdict): void;
}

const fingerprints = new WeakMap<Kata, string>();

export function cacheKey(kata: Kata, source: string): string {
  let fingerprint = fingerprints.get(kata);
  if (!fingerprint) {
    const { id, kind, allow, run, concatenate, limits, compilerOptions, files } = kata;
    const decisive = [
      id,
      kind,
      allow,
      run,
      concatenate,
      limits,
      compilerOptions,
      files.tests,
      files.given,
      isQuiz({ kind }) && files.main,
    ];
    fingerprint = hash(JSON.stringify([manifest.version, decisive]));
    fingerprints.set(kata, fingerprint);
  }
  return hash(fingerprint + source);
}

/** One line of JSON a verdict, appended as it is found. A line that was cut short is passed over. */
export function openVerdictCache(path: string): VerdictCache {
  const stored = readTextIfPresent(path);
  const known = new Map<unknown, Verdict>();
  for (const line of stored?.split('\n') ?? []) {
    const { key, verdict } = parseRecord(line) ?? {};
    known.set(key, verdict as Verdict);
  }
  if (stored === undefined) writeWithFolders(path, '');
  return {
    get: (key) => known.get(key),
    set: (key, verdict) => appendFileSync(path, `\n${JSON.stringify({ key, verdict })}`),
  };
}
