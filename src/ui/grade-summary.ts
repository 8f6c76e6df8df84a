import { join } from 'node:path';
import type { Graded } from '../classroom/grade-class.js';
import type { Grade } from '../classroom/score/grades.js';
import { rounded, sum } from '../support/numbers.js';
import { plural, printable } from '../support/text.js';
import { paragraphs } from './style.js';
import { hang } from './wrap.js';

const MAX_NAMED = 20;

export function renderGradeSummary({ assignment, grades, pairs, gradebook, adjustments }: Graded, out: string): string {
  const withStatus = (status: Grade['status']): Grade[] => grades.filter((grade) => grade.status === status);
  const graded = withStatus('graded');
  const mean =
    graded.length > 0
      ? `: mean ${rounded(sum(graded.map(({ score }) => score)) / graded.length)} of ${assignment.maxScore}`
      : '';
  const named = (label: string, some: Grade[]): string[] => {
    const names = some
      .slice(0, MAX_NAMED)
      .map(({ student }) => (student.name === student.id ? student.id : `${student.name} (${student.id})`));
    const more = some.length > MAX_NAMED ? `, and ${some.length - MAX_NAMED} more` : '';
    return some.length > 0 ? [hang(`${label}:`.padEnd(12), printable(names.join(', ') + more))] : [];
  };
  const noted = graded.filter(({ notes }) => notes.length > 0).length;
  return paragraphs(
    [
      `Graded ${plural(graded.length, 'student')}${mean}.`,
      ...named('Missing', withStatus('missing')),
      ...named('Unreadable', withStatus('unreadable')),
      ...named(
        'Late',
        grades.filter(({ late }) => late),
      ),
      ...(noted + pairs.length > 0
        ? [`To look at in the report: ${plural(noted, 'student')} with notes, ${plural(pairs.length, 'similar pair')}.`]
        : []),
    ].join('\n'),
    printable(
      [
        `Report:     ${join(out, 'report.html')}`,
        `Grades:     ${join(out, 'grades.csv')}`,
        ...(gradebook ? [`To upload:  ${gradebook}`] : []),
        `Feedback:   ${join(out, 'feedback')}`,
        `To adjust:  edit ${adjustments}, and run this again`,
      ].join('\n'),
    ),
  );
}
