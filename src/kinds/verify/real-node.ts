import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PROGRAM_FILE } from '../../kata/kata.js';
import { moduleOf, resolveRelative } from '../../runner/modules.js';
import type { Module } from '../../runner/sandbox/protocol.js';
import { writeWithFolders } from '../../support/files.js';

const TIMEOUT_MS = 20_000;

const LAUNCHER = `
import { writeSync } from 'node:fs';
globalThis.console = new console.Console(process.stdout);
process.on('uncaughtException', (error) => {
  writeSync(2, String(error?.message));
  process.stdout.write('throws ' + (error?.constructor?.name ?? typeof error), () => process.exit());
});
await import('./${moduleOf(PROGRAM_FILE)}');`;

/** What the sandbox has and Node 20 does not, by what holds it. */
const NEWER_BUILT_INS: [object, string][] = [
  [globalThis, 'Iterator DisposableStack AsyncDisposableStack SuppressedError Float16Array'],
  [Object, 'groupBy'],
  [Array, 'fromAsync'],
  [Promise, 'withResolvers try'],
  [Set.prototype, 'union intersection difference symmetricDifference isSubsetOf isSupersetOf isDisjointFrom'],
  [Map.prototype, 'getOrInsert getOrInsertComputed'],
  [Error, 'isError'],
  [RegExp, 'escape'],
  [Math, 'f16round sumPrecise'],
  [[].values(), 'take drop toArray map filter flatMap reduce forEach some every find'],
];

/** A built-in that this Node lacks. A name that arrays or the language have too counts only when Node stumbled on it. */
function lackingFor(code: string, error: string): string | undefined {
  return NEWER_BUILT_INS.flatMap(([holder, names]) => names.split(' ').filter((name) => !(name in holder))).find(
    (name) => new RegExp(`\\b${name}\\b`).test(name in [] || name === 'try' ? error : code),
  );
}

/** The answer to a quiz by real Node. This is the one place where a pack's code runs outside the sandbox. */
export async function runInNode(
  modules: Record<string, Module>,
): Promise<{ answer: string; lacking: string | undefined }> {
  const folder = mkdtempSync(join(tmpdir(), 'kata-node-'));
  try {
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, 'launch.mjs'), LAUNCHER);
    for (const [name, { code }] of Object.entries(modules)) {
      const resolvable = code.replace(/(?<=\b(?:from|import) ['"])\.\.?\/[^'"]+/g, (path) => {
        const target = resolveRelative(name, path, (module) => module in modules);
        return target ? pathToFileURL(join(folder, target)).href : path;
      });
      writeWithFolders(join(folder, name), resolvable);
    }
    const allCode = Object.values(modules)
      .map(({ code }) => code)
      .join('\n');
    const options = { cwd: folder, env: { TZ: 'UTC', LC_ALL: 'en_US.UTF-8' }, timeout: TIMEOUT_MS };
    return await new Promise((resolve) => {
      execFile(process.execPath, ['launch.mjs'], options, (_, stdout, stderr) =>
        resolve({ answer: stdout.trimEnd(), lacking: lackingFor(allCode, stderr) }),
      );
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
