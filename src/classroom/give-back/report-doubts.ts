import { type Html, html } from '../../support/html.js';
import { groupBy } from '../../support/lists.js';
import { plural, printable, whoIs } from '../../support/text.js';
import type { Grade } from '../score/grades.js';

// The part of the report that asks something of the instructor.

const MAX_OPEN = 12;

const nameOf = ({ student }: Grade): string => printable(whoIs(student));

function folded(summary: string, items: Html[], isUrgent = true): Html | false {
  return (
    items.length > 0 &&
    html`<details${isUrgent && items.length <= MAX_OPEN && html` open`}><summary><b${isUrgent && html` class="bad"`}>${summary}</b></summary><ul>${items.map((item) => html`<li>${item}</li>`)}</ul></details>`
  );
}

function findingsOf(grades: Grade[], kind: 'violations' | 'warnings'): Html[] {
  return grades.flatMap((grade) =>
    grade.marks.flatMap(({ kata, attempt }) =>
      (attempt?.verdict[kind] ?? [])
        .filter((finding) => kind === 'warnings' || 'inferred' in finding)
        .map(({ file, line, message }) => {
          const source = typeof attempt?.work === 'object' ? attempt.work[file] : undefined;
          const code = printable(source?.split('\n')[line - 1]?.trim().slice(0, 200) ?? '');
          return html`<b>${nameOf(grade)}</b>, ${kata.id}, ${printable(file)}:${line}: ${printable(message)}<pre>${code}</pre>`;
        }),
    ),
  );
}

export function doubts(grades: Grade[], warnings: string[]): Html {
  const held = grades.filter((grade) => grade.held.length > 0);
  const reasons = groupBy(
    held.flatMap((grade) => grade.held.map((reason) => ({ grade, reason }))),
    ({ reason }) => reason,
  );
  const [inferred, warned] = [findingsOf(grades, 'violations'), findingsOf(grades, 'warnings')];
  const sections = [
    folded(
      `${plural(held.length, 'student')} held out of the gradebook`,
      [...reasons].map(
        ([reason, some]) =>
          html`${printable(reason)} <span class="dim">${some.map(({ grade }) => nameOf(grade)).join(', ')}</span>`,
      ),
    ),
    folded(
      `${plural(warnings.length, 'warning')} about this run`,
      warnings.map((warning) => html`${printable(warning)}`),
    ),
    folded(
      `${plural(inferred.length, 'violation')} inferred from types: no forbidden word was written, so check that the loss is fair`,
      inferred,
    ),
    folded(`${plural(warned.length, 'warning')} in students' code, at no cost to them`, warned, false),
  ];
  return html`${sections.some(Boolean) && html`<section id="doubts"><h2>To look at</h2>${sections}</section>`}`;
}
