import type { KataReport, PackReport } from '../authoring/verify.js';
import type { Survivor } from '../kinds/verify/findings.js';
import { plural, printable } from '../support/text.js';
import { color, failed, indent, paragraphs, passed } from './style.js';

export function renderVerification({ ok, katas, lessons, mutants }: PackReport, withAnswers = false): string {
  const broken = katas.filter((kata) => !kata.ok).length;
  return paragraphs(
    ...katas.map((kata) => renderKata(kata, withAnswers)),
    mutants && renderMutantTotals(mutants),
    ok
      ? passed(`${plural(katas.length, 'kata')}${lessons ? ` and ${plural(lessons, 'lesson')}` : ''} verified.`)
      : failed(
          broken > 0
            ? `Problems in ${broken} of ${plural(katas.length, 'kata')}.`
            : `Fewer than ${mutants?.minKilled}% of the mutants were killed.`,
        ),
  );
}

function renderKata(
  { id, ok, problems, notes = [], mutants, answer, variants }: KataReport,
  withAnswers: boolean,
): string {
  const details = [
    ...[...problems, ...notes].map(printable),
    ...(mutants?.survivors ?? []).map(renderSurvivor),
    ...(withAnswers && answer !== undefined ? [`The answer:\n${indent(printable(answer))}`] : []),
    ...(variants && (withAnswers || variants.checked < variants.total)
      ? [`Checked ${variants.checked} of ${variants.total} variants: ${plural(variants.answers, 'different answer')}.`]
      : []),
  ];
  const title = printable(id) + (mutants ? ` (${mutants.killed} of ${mutants.total} mutants killed)` : '');
  return details.length > 0 ? `${ok ? passed(title) : failed(title)}\n${indent(details.join('\n'))}` : '';
}

function renderSurvivor({ file, line, before, after }: Survivor): string {
  const removed = color.red(indent(printable(before), '- '));
  return `A mutant survives at ${printable(file)}:${line}\n${removed}\n${color.green(indent(printable(after), '+ '))}`;
}

function renderMutantTotals({ killed, total, invalid, equivalent }: NonNullable<PackReport['mutants']>): string {
  const share = total > 0 ? ` (${Math.floor((killed / total) * 1000) / 10}%)` : '';
  return `Mutants: ${killed} of ${total} killed${share}.\nNot counted: ${invalid} that do not compile or break a rule, ${equivalent} marked as equivalent.`;
}
