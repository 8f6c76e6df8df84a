import { hasSeveralFiles } from '../kata/attempt.js';
import type { Kata } from '../kata/kata.js';
import { programOf } from '../kata/markers.js';
import { referenceOf } from '../kata/reference.js';
import { rulesText } from '../kata/rules-text.js';
import { isQuiz } from '../kinds/kinds.js';
import type { QuizTruth } from '../runner/tools.js';
import { printable } from '../support/text.js';
import { listing } from './code.js';
import { renderMarkdown } from './markdown.js';
import { color, paragraphs } from './style.js';
import { hang, wrap } from './wrap.js';

const section = (title: string, body: string): string => `${color.bold(printable(title))}\n${body}`;

export function renderTitle({ title, id, kind, difficulty }: Kata): string {
  return wrap(`${color.bold(printable(title))} ${color.dim(`(${id}, ${kind}, difficulty ${difficulty})`)}`);
}

/** The task. A quiz has no files in the workspace, so its given files and its program are shown too. */
export function renderTask(kata: Kata): string {
  const task = renderMarkdown(kata.task);
  const given = Object.entries(kata.files.given);
  if (!isQuiz(kata)) {
    const names = given.map(([name]) => printable(name)).join(', ');
    const conditions = [rulesText(kata), names && `Given, beside your file: ${names}`].filter(Boolean).join('\n');
    return paragraphs(task, conditions && color.dim(wrap(conditions)));
  }
  const program = listing(programOf(kata));
  return paragraphs(
    task,
    ...given.map(([name, source]) => section(name, listing(source))),
    given.length > 0 ? section('The program', program) : program,
  );
}

/** The unlocked hints from `from` on. */
export function renderHints(kata: Kata, hints: string[], from = 0): string {
  if (kata.hints.length === 0) return color.yellow('This kata has no hints.');
  const titled = hints.map(
    (hint, index) => `${color.yellow(`Hint ${index + 1} of ${kata.hints.length}`)}\n${renderMarkdown(hint)}`,
  );
  return paragraphs(...titled.slice(from));
}

/** What a learner reads after a pass, or when they ask for the solution. */
export function renderLesson(kata: Kata, truth?: QuizTruth, isAfterPass = false): string {
  const reference = referenceOf(kata);
  const code =
    reference &&
    paragraphs(
      ...Object.entries(reference).map(([name, source]) =>
        section(hasSeveralFiles(kata) ? `The reference's ${name}` : 'The reference solution', listing(source)),
      ),
    );
  return paragraphs(
    truth && section('The answer', hang('  ', printable(truth.answer))),
    truth?.thrown && color.dim(hang('  ', printable(truth.thrown.message))),
    truth?.diagnostics
      .map(({ line, code, message }) =>
        hang(color.dim(`  Line ${line}: `), printable(`${message.split('\n')[0]} (TS${code})`)),
      )
      .join('\n'),
    !isAfterPass && code,
    kata.explanation && section('Why', renderMarkdown(kata.explanation)),
    kata.inJava && section('In Java', renderMarkdown(kata.inJava)),
    isAfterPass && code,
    !reference && !isQuiz(kata) && 'This kata comes without a reference solution.',
  );
}
