import type { Files } from '../../kata/kata.js';
import { RULE_REASONS } from '../../runner/rules/reasons.js';
import type { Advice, Diagnostic, Place, TypeQuery, Violation, Warning } from '../../runner/verdict.js';
import { printable } from '../../support/text.js';
import { codeFrame, codeLine } from '../code.js';
import { color } from '../style.js';
import { hang } from '../wrap.js';
import { clip, heading, lineName, prose, rows, withoutDetours } from './text.js';

const frame = (place: Place, files: Files): string => codeFrame(files[place.file] ?? '', place);
const titled = (place: Place, files: Files): string => lineName(place, files).replace(/^l/, 'L');
const note = (text: string): string => hang(color.yellow('! '), color.bold(printable(text)));

function reasonFor(rule: string): string | undefined {
  const reason = RULE_REASONS[rule];
  return reason && color.yellow(prose(reason));
}

function nextStep({ message, fix, line }: Pick<Advice, 'message' | 'fix' | 'line'>): string {
  return rows(color.yellow(prose(message)), fix && rows(color.green('  Change the line to:'), codeLine(fix, line)));
}

/** The compiler's own guess at a fix, which may be at odds with the advice. */
const SUGGESTION = / (Did you mean to write|Consider adding|Consider using|Do you need to|Try changing) .*/;

/** Advice comes before the compiler's words, which can be long and beside the point. */
export function renderDiagnostic(diagnostic: Diagnostic, advice: Advice | undefined, files: Files): string {
  const place = advice ?? diagnostic;
  const step = advice ?? (diagnostic.advice && { message: diagnostic.advice, line: diagnostic.line });
  const said = withoutDetours(diagnostic.message);
  return rows(
    heading(`Compile error on ${lineName(place, files)} (TS${diagnostic.code})`),
    frame(place, files),
    step ? rows(nextStep(step), color.dim(prose(`The compiler says: ${said.replace(SUGGESTION, '')}`))) : prose(said),
  );
}

export function renderViolation(violation: Violation, advice: Advice | undefined, files: Files): string {
  return rows(
    heading(`${titled(violation, files)} breaks the rule "${violation.rule}"`),
    frame(violation, files),
    prose(violation.message),
    advice ? nextStep(advice) : reasonFor(violation.rule),
  );
}

/** For a mistake that compiles. */
export function renderAdvice(advice: Advice, files: Files): string {
  return rows(note(`Look at ${lineName(advice, files)}`), frame(advice, files), nextStep(advice));
}

export function renderWarning(warning: Warning, files: Files): string {
  return rows(
    note(`Warning on ${lineName(warning, files)} (${warning.rule}); it costs nothing`),
    frame(warning, files),
    prose(warning.message),
  );
}

export function renderType(query: TypeQuery, files: Files): string {
  return rows(
    hang(color.cyan('? '), color.bold(printable(`Type on ${lineName(query, files)}`))),
    frame(query, files),
    color.cyan(prose(clip(query.type))),
  );
}
