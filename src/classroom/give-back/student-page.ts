import { type Html, html } from '../../support/html.js';
import { groupBy } from '../../support/lists.js';
import { printable, whoIs } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import { lineOf } from '../mark/placing.js';
import type { Comment } from '../mark/sheet.js';
import { highlight, type Span } from '../mark/syntax.js';
import type { Grade } from '../score/grades.js';
import { commentsOf, criterionName, describeComment, describePoints, explanationOf, scoreLine } from './feedback.js';
import type { Finding, KataResult } from './kata-result.js';
import { pageEnd, pageStart } from './page.js';
import { DOCUMENT } from './page-style.js';

const TEST_SIGNS = {
  passed: html`<span class="good" role="img" aria-label="passed">✓</span>`,
  failed: html`<span class="bad" role="img" aria-label="failed">✗</span>`,
  skipped: html`<span class="dim" role="img" aria-label="skipped">–</span>`,
};

/** One file with no script, that loads nothing. */
export function studentPage(assignment: Assignment, grade: Grade, results: KataResult[]): string {
  return html`${pageStart(`${assignment.title}: feedback`, DOCUMENT)}<h1>${assignment.title}</h1><p class="dim">${printable(whoIs(grade.student))}</p>
<h2>${scoreLine(assignment, grade)}</h2>${explanationOf(grade).map((line) => html`<p>${line}</p>`)}${marksAndWork(grade, results, highlight)}${pageEnd()}`
    .markup;
}

type Painter = (source: string) => Span[][];

export function marksAndWork(grade: Grade, results: KataResult[], paint: Painter): Html {
  const rows = [
    ...results.map(({ title, score, maxScore }) => [title, `${score} of ${maxScore}`]),
    ...grade.hand.criteria.map((mark) => [criterionName(mark), describePoints(mark)]),
  ];
  const shown = grade.status === 'graded' ? results : [];
  const general = commentsOf(grade).filter(({ entry }) => !shown.some(({ id }) => id === entry.kata));
  return html`<table class="parts">${rows.map(([part, points]) => html`<tr><th scope="row">${part}</th><td class="number">${points}</td></tr>`)}</table>
${general.map((comment) => commentNote(comment, grade))}${shown.map((result) => kataSection(result, grade, paint))}`;
}

const commentNote = (comment: Comment, grade: Grade): Html =>
  html`<p class="note">${describeComment(comment, grade)}</p>`;

const findingNote = ({ label, message, isDoubtful }: Finding): Html =>
  html`<p class="note ${isDoubtful ? 'doubt' : 'problem'}"><b>${label}</b> ${message}</p>`;

function kataSection(result: KataResult, grade: Grade, paint: Painter): Html {
  const { id, title, score, maxScore, isHandedIn, files, findings } = result;
  const comments = commentsOf(grade).filter(({ entry }) => entry.kata === id);
  const notes = groupBy(
    [
      ...findings.map((finding) => ({ at: `${finding.file}:${finding.line}`, note: findingNote(finding) })),
      ...comments.map((each) => ({
        at: `${each.entry.place?.file}:${lineOf(each, files)}`,
        note: commentNote(each, grade),
      })),
    ],
    ({ at }) => at,
  );
  const take = (at: string): Html[] => {
    const here = notes.get(at)?.map(({ note }) => note) ?? [];
    notes.delete(at);
    return here;
  };
  const code = Object.entries(files).map(([name, source]) => {
    const lines = paint(source).map(
      (spans, index) =>
        html`<span class="line">${spans.map(({ text, style }) => (style ? html`<span class="${style}">${text}</span>` : text))}</span>${take(`${name}:${index + 1}`)}`,
    );
    return html`<div class="file">${name}</div><div class="code">${lines}</div>`;
  });
  const onNoLine = [...notes.keys()].map(take);
  const body = isHandedIn
    ? html`<div class="sides work"><div>${code}</div><div>${verdict(result)}</div></div>`
    : html`<p>Nothing was handed in.</p>`;
  return html`<h2>${title}: ${score} of ${maxScore}</h2>${onNoLine}${body}\n`;
}

function verdict({ answer, tests, messages, credit, output }: KataResult): Html {
  const items = tests.map(
    ({ name, hidden, status, detail }) =>
      html`<li>${TEST_SIGNS[status]} ${name}${hidden && html` <span class="dim">(hidden)</span>`}${detail && html`<pre>${detail}</pre>`}</li>`,
  );
  return html`${answer !== undefined && html`<div class="file">The answer given</div><pre>${answer}</pre>`}${items.length > 0 && html`<div class="file">Tests</div><ul class="tests">${items}</ul>`}
${[...messages, credit].map((message) => message && html`<p>${message}</p>`)}${output && html`<div class="file">Printed during the visible tests</div><pre>${output}</pre>`}`;
}
