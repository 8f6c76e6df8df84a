import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import writeAtomically from 'write-file-atomic';
import { gradescopeResults } from '../classroom/grade-on-gradescope.js';
import { toJson } from '../support/json.js';
import { report } from '../ui/output.js';
import type { GlobalOptions } from './context.js';

export async function run(options: GlobalOptions, root: string): Promise<void> {
  const results = await gradescopeResults(root);
  mkdirSync(join(root, 'results'), { recursive: true });
  await writeAtomically(join(root, 'results', 'results.json'), toJson(results));
  await report(options, results, () => 'Wrote results/results.json.');
}
