import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { writeWithFolders } from '../../../support/files.js';
import { html } from '../../../support/html.js';
import { printable } from '../../../support/text.js';
import { asText } from '../grade-tables.js';
import { pageEnd, pageStart, sortableHead } from '../page.js';
import { SCRIPT, STYLE } from '../report-assets.js';
import type { Cell, Term } from './term.js';

const MAX_CONCEPTS_SHOWN = 15;

const scoreIn = ({ status, score }: Cell): string | number => (status === 'graded' ? (score ?? status) : status);

/** Gives the paths of the page and the table. */
export function writeTerm(out: string, term: Term): [page: string, table: string] {
  const paths: [string, string] = [join(out, 'term.html'), join(out, 'term.csv')];
  writeWithFolders(paths[0], termPage(term));
  writeWithFolders(paths[1], termCsv(term));
  return paths;
}

function termCsv({ assignments, students }: Term): string {
  const header = ['id', 'name', ...assignments.map(({ id }) => id), 'score', 'max score', 'percent', 'falling behind'];
  const rows = students.map(({ id, name, assignments: cells, score, maxScore, percent, behind }) => [
    ...[id, name, ...cells.map(scoreIn)],
    ...[score, maxScore, percent, behind.join(', ')],
  ]);
  return stringify([header, ...rows], {
    bom: true,
    record_delimiter: 'windows',
    cast: { string: asText },
    quoted_match: /;/,
  });
}

function termPage({ assignments, students, concepts, warnings }: Term): string {
  const behind = students
    .filter((student) => student.behind.length > 0)
    .sort((a, b) => (a.percent ?? 0) - (b.percent ?? 0));
  const means = assignments.map(
    ({ title, mean, maxScore }) => html`<div><b>${mean ?? '-'}</b>mean of ${maxScore} in ${title}</div>`,
  );
  const weakest = concepts
    .slice(0, MAX_CONCEPTS_SHOWN)
    .map(
      ({ concept, percent, katas }) =>
        html`<div class="rate"><span><b>${concept}</b> <span class="dim">${katas.join(', ')}</span></span><span class="meter"><i style="width:${percent}%"></i></span><span class="number">${Math.round(percent)}%</span></div>`,
    );
  const rows = students.map(({ id, name, assignments: cells, score, maxScore, percent, behind: reasons }) => {
    const scores = cells.map(
      (cell) =>
        html`<td class="number${cell.status === 'graded' ? '' : ' bad'}">${scoreIn(cell)}${cell.late && html` <span class="warn">late</span>`}</td>`,
    );
    return html`<tr><td class="name">${printable(name)}</td><td>${printable(id)}</td>${scores}<td class="number">${score} of ${maxScore}</td><td class="number">${percent === null ? '-' : `${Math.round(percent)}%`}</td><td class="notes bad">${reasons.join('; ')}</td></tr>\n`;
  });
  return html`${pageStart('The term', STYLE, SCRIPT)}<h1>The term</h1><p class="dim">For the instructor only. A held grade is left out of its student's total; missing work counts as 0.</p>
${warnings.map((warning) => html`<p class="note doubt">${printable(warning)}</p>`)}<div class="figures"><div><b>${students.length}</b>students</div><div><b>${behind.length}</b>falling behind</div>${means}</div>
<h2>Falling behind</h2>${behind.length > 0 ? html`<ul>${behind.map(({ name, id, behind: reasons }) => html`<li><b>${printable(name)}</b> <span class="dim">${printable(id)}</span>: ${reasons.join('; ')}</li>`)}</ul>` : html`<p>Nobody.</p>`}
<h2>Weakest concepts</h2><p class="dim">The mean share of the points in the katas that teach each.</p>${weakest}
<h2>Students</h2>${sortableHead(['Name', 'Id'], [...assignments.map(({ id }) => id), 'Total', 'Percent'], 'Falling behind')}${rows}</tbody></table></div>${pageEnd(SCRIPT)}`
    .markup;
}
