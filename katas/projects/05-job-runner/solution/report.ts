import type { Outcome } from './job.js';

const reason = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

export function report(outcomes: ReadonlyMap<string, Outcome>): string {
  const all = [...outcomes.values()];
  const counts = ['done', 'failed', 'skipped'].flatMap((status) => {
    const count = all.filter((outcome) => outcome.status === status).length;
    return count > 0 ? [`${count} ${status}`] : [];
  });
  const failures = [...outcomes].flatMap(([name, outcome]) =>
    outcome.status === 'failed' ? [`${name}: ${reason(outcome.error)}`] : [],
  );
  return [counts.join(', ') || 'nothing to do', ...failures].join('\n');
}
