import { type CompileError, toDiagnostic } from '../compiler/diagnostics.js';
import { type Diagnostic, MAX_REPORTED } from '../verdict.js';
import { withinTask } from './against-task.js';
import { isSymptom, possibleEchoes } from './errors/echoes.js';
import type { Subject } from './errors/site.js';
import { tipForError } from './errors/table.js';
import { syntaxTips } from './habits/table.js';
import { type Advised, type Tip, toAdvice } from './tip.js';

/** Later errors are never on screen, and each may cost several questions to the compiler. */
const MAX_EXPLAINED = 25;

/** Finds a tip for each error of a file, and then which errors only follow from another. */
export async function explainErrors(subject: Subject): Promise<Advised> {
  const { name, file, parses } = subject.source;
  const errors = subject.source.errors.slice(0, MAX_REPORTED);
  const explained = errors.slice(0, MAX_EXPLAINED);
  // Advice is an extra: a question that the checker cannot answer must not cost the verdict.
  const tipFor = (error: CompileError): Promise<Tip | undefined> => tipForError(subject, error).catch(() => undefined);
  const found = parses ? await Promise.all(explained.map(tipFor)) : syntaxTips(subject.kata, file.text, explained);
  const followers = parses
    ? followersAmong(subject, errors, found)
    : errors.filter((_, index) => index > 0 && !isNews(found, index));
  const shown = explained.filter((error) => !followers.includes(error));
  // Advice on an echo would blame a line that is right. It keeps the compiler's words, and comes after its cause.
  const echoes = parses && shown.length > 1 ? possibleEchoes(subject, shown) : [];
  const mystery = shown.find((error) => !echoes.includes(error) && !found[explained.indexOf(error)]);
  const tips = explained.map((error, index) => {
    // An error that nothing explains may be the cause of any later one, so only a correction is still worth giving.
    const isGuess = parses && mystery && mystery.offset < error.offset && !found[index]?.edits;
    return echoes.includes(error) || isGuess ? undefined : withinTask(subject.kata, file.text, found[index]);
  });
  const edits = tips.flatMap((tip) => tip?.edits ?? []);
  const diagnostics = [...errors.filter((error) => !echoes.includes(error)), ...echoes].map((error): Diagnostic => {
    const advice = tips[errors.indexOf(error)]?.message;
    return { ...toDiagnostic(error), ...(followers.includes(error) ? { cascade: true } : advice && { advice }) };
  });
  const advice = errors.flatMap((error, index) => {
    const tip = tips[index];
    const place = { start: error.offset, end: error.offset + error.length };
    return tip && !followers.includes(error) ? [toAdvice(name, file, place, tip, edits)] : [];
  });
  return { diagnostics, advice };
}

function followersAmong(subject: Subject, errors: CompileError[], tips: (Tip | undefined)[]): CompileError[] {
  const marked = ({ offset, length }: CompileError): string => subject.source.file.text.slice(offset, offset + length);
  const followers = new Set(errors.filter((error) => isSymptom(subject, error)));
  errors.forEach((cause, index) => {
    const tip = tips[index];
    if (followers.has(cause)) return;
    errors.forEach((error, other) => {
      const isRepeat = tip
        ? tips[other]?.message === tip.message || error.offset === cause.offset
        : !tips[other] && error.message === cause.message && marked(error) === marked(cause);
      if (error !== cause && (isRepeat || tip?.explains?.(error))) followers.add(error);
    });
  });
  // Errors that each seem to follow from another would leave nothing to show.
  return followers.size < errors.length ? [...followers] : errors.slice(1);
}

/** After a syntax error the parser is lost, so only a habit counts, and not again if there is no line to show. */
function isNews(tips: (Tip | undefined)[], index: number): boolean {
  const tip = tips[index];
  return (
    tip !== undefined && (tip.edits !== undefined || tips.findIndex((each) => each?.message === tip.message) === index)
  );
}
