import { join } from 'node:path';
import type { Change } from '../classroom/give-back/changes.js';
import type { Graded } from '../classroom/grade-class.js';
import type { Grade } from '../classroom/score/grades.js';
import { rounded, sum } from '../support/numbers.js';
import { plural, printable, whoIs } from '../support/text.js';
import { paragraphs } from './style.js';
import { hang } from './wrap.js';

const MAX_NAMED = 20;

const labelled = (label: string, text: string): string => hang(`${label}:`.padEnd(12), printable(text));

function named(label: string, some: Grade[]): string | false {
  const names = some.slice(0, MAX_NAMED).map(({ student }) => whoIs(student));
  const more = some.length > MAX_NAMED ? `, and ${some.length - MAX_NAMED} more` : '';
  return some.length > 0 && labelled(label, names.join(', ') + more);
}

const lines = (...some: (string | false | undefined)[]): string => some.filter(Boolean).join('\n');

function renderChanges(changes: Change[]): string | false {
  const shown = changes.slice(0, MAX_NAMED).map((change) => {
    const { from, to, reasons } = change;
    const scores = from === null || to === null || from === to ? (to ?? from) : `${from} to ${to}`;
    return hang('  ', printable(`${whoIs(change)}: ${scores} (${reasons.join('; ')})`));
  });
  const more = changes.length > MAX_NAMED && `  and ${changes.length - MAX_NAMED} more, which are in grades.json`;
  return changes.length > 0 && lines('Changed since the last run:', ...shown, more);
}

export function renderGradeSummary(result: Graded, out: string): string {
  const { assignment, grades, pairs, changes, gradebook, adjustments, remembered } = result;
  const withStatus = (status: Grade['status']): Grade[] => grades.filter((grade) => grade.status === status);
  const graded = withStatus('graded');
  const mean = `: mean ${rounded(sum(graded.map(({ score }) => score)) / graded.length)} of ${assignment.maxScore}`;
  const noted = graded.filter(({ notes }) => notes.length > 0).length;
  const toMark = grades.filter(({ hand }) => hand.holds.length > 0);
  const doubted = grades.filter(({ held, hand }) => held.length > hand.holds.length);
  const path = (label: string, text: string): string => `${label}:`.padEnd(12) + printable(text);
  return paragraphs(
    lines(
      `Graded ${plural(graded.length, 'student')}${graded.length > 0 ? mean : ''}.`,
      remembered.length > 0 && labelled('As before', remembered.join(' ')),
      named('Missing', withStatus('missing')),
      named('Unreadable', withStatus('unreadable')),
      named(
        'Late',
        grades.filter(({ late }) => late),
      ),
      named('Held', doubted),
      named('Unmarked', toMark),
      toMark.length + doubted.length > 0 && 'Held and unmarked students are left out of the gradebook.',
      noted + pairs.length > 0 &&
        `To look at in the report: ${plural(noted, 'student')} with notes, ${plural(pairs.length, 'similar pair')}.`,
    ),
    renderChanges(changes),
    lines(
      path('Report', join(out, 'report.html')),
      path('Grades', join(out, 'grades.csv')),
      gradebook && path('To upload', `${gradebook.path}, with "${gradebook.column}" filled in`),
      path('Feedback', `${join(out, 'feedback.zip')} to upload, or the folders feedback and feedback-pages`),
      assignment.rubric.length + toMark.length > 0 && path('To mark', `kata mark ${out}`),
      path('To adjust', `edit ${adjustments}, and run: kata grade ${out}`),
      doubted.length > 0 && path('To accept', 'put "yes" in its accept column for a held grade that is right'),
    ),
  );
}
