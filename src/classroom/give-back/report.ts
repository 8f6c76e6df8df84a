import { type Html, html } from '../../support/html.js';
import { plural, printable, shorten } from '../../support/text.js';
import { formatTime } from '../../support/times.js';
import type { Assignment } from '../assignment.js';
import { linesOf, type Span } from '../mark/syntax.js';
import type { Grade } from '../score/grades.js';
import type { SimilarPair } from '../score/similarity.js';
import type { Accounted } from './accounts.js';
import { resultOf } from './kata-result.js';
import { pageEnd, pageStart, sortableHead } from './page.js';
import { SCRIPT, STYLE } from './report-assets.js';
import { doubts } from './report-doubts.js';
import { misconceptions, overview, passRates, rubricMeans } from './report-summary.js';
import { marksAndWork } from './student-page.js';

const MAX_CODE_SHOWN = 20_000;
const MAX_FILES_LISTED = 500;

export interface ReportData {
  assignment: Assignment;
  grades: Grade[];
  pairs: SimilarPair[];
  files: Accounted[];
  warnings: string[];
}

/** report.html in pieces, so that a large class's is never in memory whole. */
export function* reportParts({ assignment, grades, pairs, files, warnings }: ReportData): Generator<string> {
  const { title, id, due, zone, items, rubric } = assignment;
  const parts = [...items.map(({ kata }) => kata.id), ...rubric.map((criterion) => criterion.id)];
  yield html`${pageStart(`${title}: grades`, STYLE, SCRIPT)}<h1>${title}</h1><p class="dim">${id}${due && `, due ${formatTime(due, zone)}`}. For the instructor only: it shows hidden tests and every student's work.</p>
${doubts(grades, warnings)}${overview(assignment, grades)}${passRates(assignment, grades)}${rubricMeans(assignment, grades)}${misconceptions(grades)}
<h2>Students</h2><p class="dim">Score = raw − penalty + adjustment, and at least 0. Raw is the sum of the katas${rubric.length > 0 && ' and the rubric'}.</p>
${sortableHead(['Name', 'Id', 'Status'], ['Score', 'Raw', 'Penalty', 'Adjustment', ...parts], 'Notes')}`.markup;
  for (const grade of grades) yield studentRow(grade, assignment.maxScore).markup;
  yield html`</tbody></table></div>${similarPairs(pairs)}${unusedFiles(files)}
<dialog aria-label="A student's work"><form method="dialog"><button>Close</button></form><div></div></dialog>${pageEnd(SCRIPT)}`
    .markup;
}

function code(source: string, marked: Set<number>): Html {
  const lines = linesOf(printable(shorten(source, MAX_CODE_SHOWN)));
  return html`<pre>${lines.map((line, index) => (marked.has(index + 1) ? html`<mark class="line">${line}</mark>` : html`<span class="line">${line}</span>`))}</pre>`;
}

/** Without colours, which would triple the size of a large class's report. */
const unpainted = (source: string): Span[][] =>
  linesOf(shorten(source, MAX_CODE_SHOWN)).map((text) => [{ text, style: '' }]);

const nameOf = ({ student }: Grade): string => printable(student.name);

function studentRow(grade: Grade, maxScore: number): Html {
  const { student, status, late, held, score, rawScore, penalty, adjustment, marks, hand } = grade;
  const notes = [...held.filter((reason) => !grade.notes.some((note) => note.includes(reason))), ...grade.notes].map(
    printable,
  );
  const work = marksAndWork(
    grade,
    marks.map((mark) => resultOf(mark, true)),
    unpainted,
  );
  const details = html`<h2>${nameOf(grade)} <span class="dim">${printable(student.id)}</span>: ${score} of ${maxScore}</h2><ul>${notes.map((note) => html`<li>${note}</li>`)}</ul>${work}`;
  const numbers = [
    ...[score, rawScore, penalty, adjustment],
    ...marks.map((mark) => (mark.attempt ? mark.score : '-')),
    ...hand.criteria.map(({ state, points }) => (state === 'absent' ? '-' : (points ?? state))),
  ];
  const standing = [status, late && 'late', held.length > 0 && 'held'].filter(Boolean).join(', ');
  return html`<tr><td class="name"><button>${nameOf(grade)}</button><template>${details}</template></td><td>${printable(student.id)}</td><td${(status !== 'graded' || held.length > 0) && html` class="bad"`}>${standing}</td>${numbers.map((value) => html`<td class="number">${value}</td>`)}<td class="notes">${notes.join(' ')}</td></tr>\n`;
}

function similarPairs(pairs: SimilarPair[]): Html {
  const sections = pairs.map(({ grades, katas }, index) => {
    const likenesses = katas.map(
      ({ kata, share, sides }) =>
        html`<h3>${kata.title}: ${Math.round(share * 100)}% of the uncommon code matches</h3><div class="sides">${sides.map(({ source, matchedLines }, side) => html`<div><div class="dim">${grades[side] && nameOf(grades[side])}</div>${code(source, matchedLines)}</div>`)}</div>`,
    );
    return html`<details${index === 0 && html` open`}><summary><b>${nameOf(grades[0])}</b> and <b>${nameOf(grades[1])}</b>: ${katas.map(({ kata }) => kata.id).join(', ')}</summary>${likenesses}</details>`;
  });
  return html`<section id="similar"><h2>Similar pairs</h2><p class="dim">These are leads for a person to check, not findings: short tasks, lectures and study groups all make code alike. Names, comments, starter code and what most of the class shares are ignored.</p>${sections.length > 0 ? sections : html`<p>No pair stands out.</p>`}</section>`;
}

function unusedFiles(files: Accounted[]): Html {
  const unused = files
    .filter(({ used }) => !used)
    .sort((a, b) => Number(a.student !== null) - Number(b.student !== null));
  const rows = unused
    .slice(0, MAX_FILES_LISTED)
    .map(({ path, reason }) => html`<li>${printable(path)} <span class="dim">${printable(reason ?? '')}</span></li>`);
  return html`<h2>Files</h2><details><summary>${plural(files.length - unused.length, 'file')} graded, ${unused.length} not used. grades.json lists them all.</summary><ul>${rows}</ul></details>`;
}
