import { isQuiz } from '../../kinds/kinds.js';
import { countedTests, isClean } from '../../runner/verdict.js';
import { type Html, html } from '../../support/html.js';
import { groupBy } from '../../support/lists.js';
import { rounded, sum } from '../../support/numbers.js';
import { plural, printable } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import type { Grade } from '../score/grades.js';
import type { KataScore } from '../score/kata-scores.js';

// The parts of the report that are about the class as a whole.

const BINS = 10;
const HISTOGRAM_HEIGHT = 110;
const MISCONCEPTIONS_SHOWN = 10;

export function overview({ maxScore }: Assignment, grades: Grade[]): Html {
  const scores = grades
    .filter(({ status }) => status === 'graded')
    .map(({ score }) => score)
    .sort((a, b) => a - b);
  const middle = scores.slice(Math.floor((scores.length - 1) / 2), Math.floor(scores.length / 2) + 1);
  const mean = (some: number[]): string => (some.length > 0 ? String(rounded(sum(some) / some.length)) : '-');
  const figures = {
    graded: scores.length,
    [`mean of ${maxScore}`]: mean(scores),
    median: mean(middle),
    held: grades.filter(({ held }) => held.length > 0).length,
    late: grades.filter(({ late }) => late).length,
    missing: grades.filter(({ status }) => status === 'missing').length,
    unreadable: grades.filter(({ status }) => status === 'unreadable').length,
  };
  const byBin = groupBy(scores, (score) => Math.min(Math.floor((score * BINS) / maxScore) || 0, BINS - 1));
  const counts = Array.from({ length: BINS }, (_, bin) => byBin.get(bin)?.length ?? 0);
  const bars = counts.map((count, bin) => {
    const height = Math.round((count / Math.max(...counts, 1)) * HISTOGRAM_HEIGHT);
    return html`<div>${count}<i style="height:${height}px"></i><span>${bin * 10}-${bin === BINS - 1 ? 100 : bin * 10 + 9}%</span></div>`;
  });
  return html`<div class="figures">${Object.entries(figures).map(([label, value]) => html`<div><b>${value}</b>${label}</div>`)}</div>
<h2>Score distribution</h2><div class="histogram">${bars}</div>`;
}

export function rate(label: Html | string, count: number, total: number): Html {
  const percent = total > 0 ? Math.round((count / total) * 100) : 0;
  return html`<span>${label}</span><span class="meter"><i style="width:${percent}%"></i></span><span class="number">${percent}% (${count} of ${total})</span>`;
}

export function passRates({ items }: Assignment, grades: Grade[]): Html {
  const graded = grades.filter(({ status }) => status === 'graded');
  const katas = items.map(({ kata }, column) => {
    const verdicts = graded.flatMap(({ marks }) => marks[column]?.attempt?.verdict ?? []);
    const passed = verdicts.filter(({ status }) => status === 'passed').length;
    const summary = html`<span class="rate">${rate(html`<b>${kata.title}</b> <span class="dim">${kata.id}</span>`, passed, graded.length)}</span>`;
    const tests = groupBy(verdicts.flatMap(countedTests), ({ name, hidden }) => `${name}${hidden ? ' (hidden)' : ''}`);
    const clean = verdicts.filter(isClean).length;
    const rows = [
      ...(!isQuiz(kata) ? [rate('compiles within the rules', clean, verdicts.length)] : []),
      ...[...tests].map(([name, results]) =>
        rate(printable(name), results.filter(({ status }) => status === 'passed').length, results.length),
      ),
    ];
    return html`<details${items.length <= 4 && html` open`}><summary>${summary}</summary>${rows.map((row) => html`<div class="rate">${row}</div>`)}</details>`;
  });
  return html`<h2>Pass rates</h2><p class="dim">A kata's rate is of all graded students; a test's is of those who handed the kata in.</p>${katas}`;
}

export function misconceptions(grades: Grade[]): Html {
  const marks = grades.flatMap((grade) => grade.marks).filter(({ attempt }) => attempt?.misconception);
  const groups = groupBy(marks, ({ kata, attempt }: KataScore) => `${kata.id} ${attempt?.misconception}`);
  const rows = [...groups.values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, MISCONCEPTIONS_SHOWN)
    .map(
      (group) =>
        html`<li><b>${plural(group.length, 'student')}</b> in ${group[0]?.kata.id}: ${group[0]?.attempt?.misconception}</li>`,
    );
  return html`<h2>Commonest misconceptions</h2>${rows.length > 0 ? html`<ol>${rows}</ol>` : html`<p class="dim">Nobody fails exactly the tests that a known wrong answer fails.</p>`}`;
}

export function rubricMeans({ rubric }: Assignment, grades: Grade[]): Html {
  const rows = rubric.map(({ id, title, points }, index) => {
    const marks = grades.flatMap(({ hand }) => hand.criteria[index] ?? []).filter(({ state }) => state !== 'absent');
    const given = marks.flatMap((mark) => mark.points ?? []);
    const mean = given.length > 0 ? `mean ${rounded(sum(given) / given.length)} of ${points}` : `${points} points`;
    return html`<div class="rate">${rate(html`<b>${title}</b> <span class="dim">${id}, ${mean}</span>`, given.length, marks.length)}</div>`;
  });
  return html`${rows.length > 0 && html`<h2>Rubric</h2><p class="dim">How much of each criterion is marked.</p>${rows}`}`;
}
