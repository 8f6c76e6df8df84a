import { hasSeveralFiles, starterOf } from '../kata/attempt.js';
import type { Files, Kata } from '../kata/kata.js';
import { programOf } from '../kata/markers.js';
import { rulesText } from '../kata/rules-text.js';
import { isQuiz } from '../kinds/kinds.js';
import type { QuizTruth } from '../runner/tools.js';
import { printable } from '../support/text.js';
import { listing } from './code.js';
import { sideBySide, wideWidth } from './columns.js';
import { renderMarkdown } from './markdown.js';
import { renderReference } from './reference-view.js';
import { color, paragraphs, section } from './style.js';
import { hang, wrap } from './wrap.js';

const GUTTER_WIDTH = 6;

export function renderTitle({ title, id, kind, difficulty }: Kata): string {
  return wrap(`${color.bold(printable(title))} ${color.dim(`(${id}, ${kind}, difficulty ${difficulty})`)}`);
}

export function renderFiles(files: Files): string {
  return paragraphs(...Object.entries(files).map(([name, source]) => section(name, listing(source))));
}

const renderLearn = ({ learn }: Kata): string | undefined => learn && section('Learn', renderMarkdown(learn));

/** `declarations` are all that the learner may know of the code that they test. */
export function renderTask(kata: Kata, declarations: Files = {}): string {
  if (isQuiz(kata)) return renderQuestion(kata);
  const named = (label: string, files: Files): string | false =>
    Object.keys(files).length > 0 && printable(`${label}: ${Object.keys(files).join(', ')}`);
  const conditions = [
    rulesText(kata),
    hasSeveralFiles(kata) && `${named('Your files', starterOf(kata))}. You may add more.`,
    named(`Given, beside your ${hasSeveralFiles(kata) ? 'files' : 'file'}`, kata.files.given),
  ].filter(Boolean);
  return paragraphs(
    renderMarkdown(kata.task),
    renderFiles(declarations),
    renderLearn(kata),
    conditions.length > 0 && color.dim(wrap(conditions.join('\n'))),
  );
}

/** A quiz has no files in the workspace, so its given files and its program are shown too. */
function renderQuestion(kata: Kata): string {
  const [program, width] = [programOf(kata), wideWidth()];
  const context = (): string => paragraphs(renderMarkdown(kata.task), renderLearn(kata), renderFiles(kata.files.given));
  const titled = (): string => section('The program', listing(program));
  const longest = Math.max(...program.split('\n').map(({ length }) => length));
  if (width) return sideBySide(width, context, titled, longest + GUTTER_WIDTH);
  return paragraphs(context(), kata.learn || Object.keys(kata.files.given).length > 0 ? titled() : listing(program));
}

/** The unlocked hints from `from` on. */
export function renderHints(kata: Kata, hints: string[], from = 0): string {
  if (kata.hints.length === 0) return color.yellow('This kata has no hints.');
  const titled = hints.map(
    (hint, index) => `${color.yellow(`Hint ${index + 1} of ${kata.hints.length}`)}\n${renderMarkdown(hint)}`,
  );
  return paragraphs(...titled.slice(from));
}

export function renderReasons({ explanation, inJava }: Kata): string {
  return paragraphs(
    explanation && section('Why', renderMarkdown(explanation)),
    inJava && section('In Java', renderMarkdown(inJava)),
  );
}

/** A quiz's `truth`, or the reference. That is set against the learner's `own` files when they have passed. */
export function renderSolution(
  kata: Kata,
  { truth, own }: { truth?: QuizTruth | undefined; own?: Files | undefined } = {},
): string {
  return paragraphs(
    truth && section('The answer', hang('  ', printable(truth.answer))),
    truth?.thrown && color.dim(hang('  ', printable(truth.thrown.message))),
    truth?.diagnostics
      .map(({ line, code, message }) =>
        hang(color.dim(`  Line ${line}: `), printable(`${message.split('\n')[0]} (TS${code})`)),
      )
      .join('\n'),
    !isQuiz(kata) && renderReference(kata, own),
    renderReasons(kata),
  );
}
