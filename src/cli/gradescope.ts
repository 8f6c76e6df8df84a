import { join } from 'node:path';
import { gradescopeResults } from '../classroom/grade-on-gradescope.js';
import { writeWithFolders } from '../support/files.js';
import { toJson } from '../support/json.js';
import { report } from '../ui/output.js';
import type { GlobalOptions } from './context.js';

export async function run(options: GlobalOptions, root: string): Promise<void> {
  const results = await gradescopeResults(root);
  writeWithFolders(join(root, 'results', 'results.json'), toJson(results));
  await report(options, results, () => 'Wrote results/results.json.');
}
