import { createHash } from 'node:crypto';
import type { Contents } from './fresh-engine.js';
import { writtenName } from './linker.js';
import type { Supplies } from './protocol.js';
import { createWorkbench, type Setting } from './workbench.js';

// Packages have an allowance of their own, so loading them costs the learner nothing.
const STEPS = 200_000_000;
const MEMORY_BYTES = 256 * 2 ** 20;

/** A package threw as it loaded. */
export class PreloadFailure extends Error {}

const digests = new WeakMap<object, string>();

function digestOf(packages: Supplies['packages']): string {
  if (!packages) return '';
  const digest = digests.get(packages) ?? createHash('sha256').update(JSON.stringify(packages)).digest('hex');
  digests.set(packages, digest);
  return digest;
}

/** The job's packages and libraries, which load once for all jobs that have the same. */
export function contentsOf({ job, supplies: { packages }, countPoll }: Setting): Contents | undefined {
  const specifiers = [...(packages?.specifiers ?? []), ...job.preloads];
  if (specifiers.length === 0) return undefined;
  return {
    key: [digestOf(packages), ...job.preloads].join(),
    load(engine) {
      const { vm, ask } = engine;
      const bench = createWorkbench(engine, {
        job: { ...job, modules: {}, memoryBytes: MEMORY_BYTES },
        supplies: {},
        countPoll,
      });
      let loading = 'The packages';
      bench.allowSteps(STEPS);
      try {
        if (packages) {
          const start = vm.evalCode(
            `(globalThis, global, self) => (${packages.script.replace(/;\s*$/, '')}\n)`,
            'packages',
          );
          ask('installPackages', start, vm.newString(JSON.stringify(packages.specifiers)));
        }
        for (const specifier of specifiers) {
          loading = `The package "${specifier}"`;
          // Asked first, because the engine's module loader would garble what this throws.
          ask('exportNames', vm.newString(specifier));
          bench.evaluate(`import ${JSON.stringify(writtenName(specifier))};`);
          bench.runJobs();
        }
      } catch (thrown) {
        throw new PreloadFailure(`${loading} cannot load in the sandbox. ${bench.describe(thrown).message}`);
      }
    },
  };
}
