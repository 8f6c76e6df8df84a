import { createHash } from 'node:crypto';
import { programOf } from '../../kata/markers.js';
import { isQuiz } from '../../kinds/kinds.js';
import { Html, html } from '../../support/html.js';
import { plural, printable, shorten } from '../../support/text.js';
import { formatTime } from '../../support/times.js';
import type { Assignment } from '../assignment.js';
import type { Accounted } from '../collect/collect.js';
import type { Grade } from '../score/grades.js';
import type { KataScore } from '../score/kata-scores.js';
import type { SimilarPair } from '../score/similarity.js';
import { describeMark } from './feedback.js';
import { SCRIPT, STYLE } from './report-assets.js';
import { misconceptions, overview, passRates } from './report-summary.js';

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
  const { title, id, due, zone, items } = assignment;
  // Escaping keeps student text inert. This policy would stop it from running or calling out even so.
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${createHash('sha256').update(SCRIPT).digest('base64')}'`;
  const numbers = ['Score', 'Raw', 'Penalty', ...items.map(({ kata }) => kata.id)];
  yield html`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy}"><title>${title}: grades</title><style>${new Html(STYLE)}</style></head><body>
<h1>${title}</h1><p class="dim">${id}${due && `, due ${formatTime(due, zone)}`}. For the instructor only: it shows hidden tests and every student's work.</p>
${warnings.length > 0 && html`<ul class="bad">${warnings.map((warning) => html`<li>${printable(warning)}</li>`)}</ul>`}
${overview(assignment, grades)}${passRates(assignment, grades)}${misconceptions(grades)}
<h2>Students</h2><input id="filter" type="search" placeholder="Filter" aria-label="Filter students">
<div class="scroll"><table id="students"><thead><tr>${['Name', 'Id', 'Status'].map((name) => html`<th><button>${name}</button></th>`)}${numbers.map((name) => html`<th class="number"><button>${name}</button></th>`)}<th><button>Notes</button></th></tr></thead><tbody>`
    .markup;
  for (const grade of grades) yield studentRow(grade, assignment.maxScore).markup;
  yield html`</tbody></table></div>${similarPairs(pairs)}${unusedFiles(files)}
<dialog><form method="dialog"><button>Close</button></form><div></div></dialog><script>${new Html(SCRIPT)}</script></body></html>
`.markup;
}

function code(source: string, marked?: Set<number>): Html {
  const lines = printable(shorten(source, MAX_CODE_SHOWN)).trimEnd().split('\n');
  return html`<pre>${lines.map((line, index) => (marked?.has(index + 1) ? html`<mark>${line}</mark>` : html`<span>${line}</span>`))}</pre>`;
}

const nameOf = ({ student }: Grade): string => printable(student.name);

function studentRow(grade: Grade, maxScore: number): Html {
  const { student, status, late, score, rawScore, penalty, marks } = grade;
  const notes = grade.notes.map(printable);
  const details = html`<h2>${nameOf(grade)} <span class="dim">${printable(student.id)}</span>: ${score} of ${maxScore}</h2><ul>${notes.map((note) => html`<li>${note}</li>`)}</ul>${status === 'graded' && marks.map(markDetails)}`;
  const numbers = [score, rawScore, penalty, ...marks.map((mark) => (mark.attempt ? mark.score : '-'))];
  return html`<tr><td class="name"><button>${nameOf(grade)}</button><template>${details}</template></td><td>${printable(student.id)}</td><td${status !== 'graded' && html` class="bad"`}>${status}${late && ', late'}</td>${numbers.map((value) => html`<td class="number">${value}</td>`)}<td class="notes">${notes.join(' ')}</td></tr>\n`;
}

function markDetails(mark: KataScore): Html {
  const { kata, score, maxScore, attempt } = mark;
  const shown = attempt && (!isQuiz(kata) ? attempt.text : programOf(kata));
  return html`<h3>${kata.title}: ${score} of ${maxScore}</h3><div class="sides">${shown !== undefined && code(shown)}<pre>${printable(describeMark(mark, true))}</pre></div>`;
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
