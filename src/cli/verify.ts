import { existsSync } from 'node:fs';
import { type KnownReports, verifyPack } from '../authoring/verify.js';
import { watchPack } from '../authoring/watch-pack.js';
import { MANIFEST_FILE } from '../kata/source.js';
import { BUILT_IN_NAME, openPackSource } from '../pack/source.js';
import { KataError } from '../support/errors.js';
import { notify, print, progressBar, report } from '../ui/output.js';
import { renderVerification } from '../ui/verification.js';
import type { GlobalOptions } from './context.js';

interface Options extends GlobalOptions {
  only?: string[];
  mutants?: boolean;
  minKilled?: number;
  node?: boolean;
  order?: boolean;
  answers?: boolean;
  watch?: boolean;
}

export async function run(options: Options, pack?: string): Promise<boolean> {
  const name = pack ?? options.pack ?? (existsSync(MANIFEST_FILE) ? '.' : BUILT_IN_NAME);
  if (options.minKilled !== undefined && !options.mutants) throw new KataError('--min-killed needs --mutants. Add it.');
  if (options.node)
    notify('--node runs the quizzes outside the sandbox, with your rights. Use it only on packs that you trust.');
  const verify = async (known?: KnownReports): Promise<boolean> => {
    const result = await verifyPack(await openPackSource(name), {
      ...options,
      onProgress: progressBar('Verifying'),
      known,
    });
    await report(options, result, () => renderVerification(result, options.answers));
    return result.ok;
  };
  if (!options.watch) return verify();
  const known: KnownReports = new Map();
  return watchPack((await openPackSource(name)).location, async () => {
    if (process.stdout.isTTY) process.stdout.write('\x1b[H\x1b[2J');
    await verify(known).catch((error) => (error instanceof KataError ? notify(error.message) : Promise.reject(error)));
    print('Watching for changes. Press Ctrl-C to stop.');
  });
}
