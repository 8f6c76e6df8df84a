import { readTerm } from '../classroom/give-back/term/term.js';
import { writeTerm } from '../classroom/give-back/term/write-term.js';
import { notify, report } from '../ui/output.js';
import { renderTerm } from '../ui/term.js';
import type { GlobalOptions } from './context.js';

export async function run(options: GlobalOptions & { out?: string }, results: string[]): Promise<void> {
  const term = readTerm(results);
  const [page, table] = writeTerm(options.out ?? '.', term);
  for (const warning of term.warnings) notify(`warning: ${warning}`);
  await report(options, { ...term, page, table }, () => renderTerm(term, page, table));
}
