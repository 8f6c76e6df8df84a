import { statSync } from 'node:fs';
import { gradeClass } from '../classroom/grade-class.js';
import type { GradeOptions } from '../classroom/results-folder.js';
import { KataError } from '../support/errors.js';
import { renderGradeSummary } from '../ui/grade-summary.js';
import { notify, progressBar, report } from '../ui/output.js';
import type { GlobalOptions } from './context.js';

const MAX_WARNINGS_PRINTED = 40;

export async function run(
  options: GlobalOptions & Partial<GradeOptions>,
  first: string,
  submissions: string | undefined,
): Promise<void> {
  const isResults = !submissions && !options.out && statSync(first, { throwIfNoEntry: false })?.isDirectory();
  const out = isResults ? first : options.out;
  if (out === undefined) {
    throw new KataError(
      'Say where the results go: kata grade <assignment.yaml> <submissions> --out <results>. To grade again: kata grade <results>',
    );
  }
  const named = { ...(!isResults && { assignment: first }), ...(submissions && { submissions }) };
  const graded = await gradeClass({ ...options, ...named, out }, progressBar);
  const { warnings } = graded;
  for (const warning of warnings.slice(0, MAX_WARNINGS_PRINTED)) notify(`warning: ${warning}`);
  if (warnings.length > MAX_WARNINGS_PRINTED)
    notify(`warning: and ${warnings.length - MAX_WARNINGS_PRINTED} more, which are in the report.`);
  await report(options, graded.record, () => renderGradeSummary(graded, out));
}
