import { appendFileSync } from 'node:fs';
import { type Attempt, attemptText } from '../../kata/attempt.js';
import type { Kata } from '../../kata/kata.js';
import type { TestResult, Verdict } from '../../runner/verdict.js';
import { buildId } from '../../support/build-id.js';
import { writeWithFolders } from '../../support/files.js';
import { hash } from '../../support/hash.js';
import { isRecord, parseRecord } from '../../support/json.js';
import { readTextIfPresent, shorten } from '../../support/text.js';

/** Verdicts by all that decides them, so that an interrupted run resumes and a changed test is judged anew. */
export interface VerdictCache {
  get(key: string): Verdict | undefined;
  set(key: string, verdict: Verdict): void;
}

const fingerprints = new WeakMap<Kata, string>();

export function cacheKey(kata: Kata, work: Attempt): string {
  let fingerprint = fingerprints.get(kata);
  if (!fingerprint) {
    fingerprint = hash(JSON.stringify([buildId(), kata, kata.files]));
    fingerprints.set(kata, fingerprint);
  }
  return hash(fingerprint + attemptText(work));
}

/** One line of JSON a verdict, appended as it is found. A line that was cut short is passed over. */
export function openVerdictCache(path: string): VerdictCache {
  const stored = readTextIfPresent(path);
  const known = new Map<unknown, Verdict>();
  for (const line of stored?.split('\n') ?? []) {
    const { key, verdict } = parseRecord(line) ?? {};
    if (isRecord(verdict) && Array.isArray(verdict.tests))
      known.set(key, withSharedPasses(verdict as unknown as Verdict));
  }
  if (stored === undefined) writeWithFolders(path, '');
  return {
    get: (key) => known.get(key),
    set: (key, verdict) => appendFileSync(path, `\n${JSON.stringify({ key, verdict })}`),
  };
}

const passes = new Map<string, TestResult>();

/** Most of a class's results are the same few passes, so each is held once. */
function withSharedPasses(verdict: Verdict): Verdict {
  const tests = verdict.tests.map((test) => {
    if (test.status !== 'passed') return test;
    const key = JSON.stringify(test);
    if (!passes.has(key)) passes.set(key, test);
    return passes.get(key) ?? test;
  });
  return { ...verdict, tests };
}

const MAX_KEPT_LENGTH = 1000;
const MAX_KEPT_PROBLEMS = 10;

/** Small enough to keep for a large class. What was printed during hidden tests is dropped here, for good. */
export function trimmed({ types: _, ...verdict }: Verdict): Verdict {
  // Cloned, because a slice of a string keeps the whole of it alive.
  const clip = (text: string): string =>
    text.length > MAX_KEPT_LENGTH ? structuredClone(shorten(text, MAX_KEPT_LENGTH)) : text;
  return withSharedPasses({
    ...verdict,
    diagnostics: verdict.diagnostics.slice(0, MAX_KEPT_PROBLEMS),
    violations: verdict.violations.slice(0, MAX_KEPT_PROBLEMS),
    warnings: verdict.warnings.slice(0, MAX_KEPT_PROBLEMS),
    advice: verdict.advice.slice(0, MAX_KEPT_PROBLEMS),
    output: clip(verdict.tests.map(({ hidden, output = '' }) => (hidden ? '' : output)).join('')),
    tests: verdict.tests.map(({ output: _printed, message, expected, received, call, ...test }) => ({
      ...test,
      ...(message !== undefined && { message: clip(message) }),
      ...(call !== undefined && { call: clip(call) }),
      ...(expected !== undefined && received !== undefined && { expected: clip(expected), received: clip(received) }),
    })),
  });
}
