import { type GradeOptions, gradeClass } from '../classroom/grade-class.js';
import { renderGradeSummary } from '../ui/grade-summary.js';
import { notify, progressBar, report } from '../ui/output.js';
import type { GlobalOptions } from './context.js';

export async function run(
  options: GlobalOptions & GradeOptions,
  assignment: string,
  submissions: string,
): Promise<void> {
  const graded = await gradeClass(assignment, submissions, options, progressBar);
  for (const warning of graded.warnings) notify(`warning: ${warning}`);
  await report(options, graded.record, () => renderGradeSummary(graded, options.out));
}
