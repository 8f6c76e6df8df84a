import { type ChangeObject, diffArrays } from 'diff';
import { hasSeveralFiles } from '../kata/attempt.js';
import type { Files, Kata } from '../kata/kata.js';
import { referenceOf } from '../kata/reference.js';
import { highlight, listing } from './code.js';
import { sideBySide, wideWidth } from './columns.js';
import { color, paragraphs, section, textWidth } from './style.js';
import { breakRows, wrap } from './wrap.js';

const MAX_CHANGED_LINES = 400;

/** The reference, against the learner's own files when they have passed. */
export function renderReference(kata: Kata, own?: Files): string {
  const reference = referenceOf(kata);
  if (!reference) return 'This kata comes without a reference solution.';
  return paragraphs(
    ...Object.entries(reference).map(([name, source]) =>
      compare(hasSeveralFiles(kata) ? `The reference's ${name}` : 'The reference solution', source, own?.[name]),
    ),
  );
}

function compare(title: string, reference: string, own: string | undefined): string {
  const whole = (): string => section(title, listing(reference));
  if (own === undefined) return whole();
  const linesOf = (source: string): string[] =>
    source
      .trimEnd()
      .split('\n')
      .map((line) => line.trim());
  const changes = diffArrays(linesOf(own), linesOf(reference), { maxEditLength: MAX_CHANGED_LINES });
  if (!changes) return whole();
  if (changes.every(({ added, removed }) => !added && !removed))
    return wrap(color.bold(`${title} is the same as yours.`));
  const rows = (): Row[] => rowsOf(changes, highlight(own), highlight(reference));
  const width = wideWidth();
  if (!width) return section(`${title} (+) against yours (-)`, draw(rows()));
  const without = (mark: string): string => draw(rows().filter((row) => row.mark !== mark));
  return sideBySide(
    width,
    () => section('Yours', without('+')),
    () => section(title, without('-')),
  );
}

interface Row {
  mark: '+' | '-' | ' ';
  code: string;
}

function rowsOf(changes: ChangeObject<string[]>[], own: string[], reference: string[]): Row[] {
  return changes.flatMap(({ added, removed, count }) => {
    const [mine, theirs] = [own.splice(0, added ? 0 : count), reference.splice(0, removed ? 0 : count)];
    return (removed ? mine : theirs).map((code): Row => ({ mark: added ? '+' : removed ? '-' : ' ', code }));
  });
}

function draw(rows: Row[]): string {
  const rowOf = ({ mark, code }: Row): string[] =>
    breakRows(code, textWidth() - 3).map((part) =>
      ` ${(mark === '+' ? color.green : color.red)(mark)} ${part}`.trimEnd(),
    );
  return rows.flatMap(rowOf).join('\n');
}
