import stringWidth from 'fast-string-width';
import type { Term, TermStudent } from '../classroom/give-back/term/term.js';
import { printable, shorten } from '../support/text.js';
import { bar, color, paragraphs } from './style.js';
import { hang } from './wrap.js';

const MAX_NAME_WIDTH = 28;
const MAX_CONCEPTS_SHOWN = 5;

const oneLine = (text: string): string => printable(text).replace(/\s+/g, ' ');
const percentOf = (percent: number | null): string => (percent === null ? '-' : `${Math.round(percent)}%`);

/** The first `words` columns to the left, and the numbers to the right. */
function table(rows: string[][], words: number): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => stringWidth(row[column] ?? '')))) ?? [];
  const padded = (cell: string, column: number): string => {
    const gap = ' '.repeat((widths[column] ?? 0) - stringWidth(cell));
    return column < words ? cell + gap : gap + cell;
  };
  return rows.map((row) => row.map(padded).join('  '));
}

function rowOf({ id, name, assignments, percent }: TermStudent): string[] {
  const scores = assignments.map(({ status, score }) => (status === 'graded' ? String(score) : status));
  return [...[name, id].map((text) => shorten(oneLine(text), MAX_NAME_WIDTH)), ...scores, percentOf(percent)];
}

export function renderTerm({ assignments, students, concepts }: Term, page: string, csv: string): string {
  const [header = '', ...rows] = table(
    [
      ['Name', 'Id', ...assignments.map(({ id, maxScore }) => `${oneLine(id)}/${maxScore}`), 'Total'],
      ...students.map(rowOf),
    ],
    2,
  );
  const behind = students
    .filter((student) => student.behind.length > 0)
    .map(({ name, id, behind: reasons }) => hang('  ', oneLine(`${name} (${id}): ${reasons.join('; ')}`)));
  const weakest = concepts.slice(0, MAX_CONCEPTS_SHOWN);
  const meters = table(
    weakest.map(({ concept, percent }) => [oneLine(concept), percentOf(percent)]),
    1,
  ).map((row, index) => `  ${row}  ${bar((weakest[index]?.percent ?? 0) / 100, 20)}`);
  return paragraphs(
    [color.bold(header), ...rows].join('\n'),
    behind.length > 0 ? [color.bold('Falling behind'), ...behind].join('\n') : 'Nobody is falling behind.',
    meters.length > 0 && [color.bold('Weakest concepts'), ...meters].join('\n'),
    printable(`Page:   ${page}\nTable:  ${csv}`),
  );
}
