import type { Attempt } from '../../kata/attempt.js';
import { type Files, SOLUTION_FILE } from '../../kata/kata.js';
import { isRecord, parseRecord, toJson } from '../../support/json.js';

// The format of <assignment>-<student id>.kata.json. Nothing in it is trusted but the work itself.

const SUBMISSION_FORMAT = 1;
export const MAX_PARTNERS = 10;
export const SUBMISSION_SUFFIX = '.kata.json';

export interface Submission {
  assignment: string;
  student: { id: string; name: string };
  /** Orders attempts when the platform does not. It never decides lateness. */
  createdAt: string;
  /** The ids of those who made it with the student. */
  partners?: string[];
  /** By kata id. A kata with one file may have just its text. */
  work: Map<string, Attempt>;
}

export function submissionJson({ work, ...rest }: Submission, isQuiz: (id: string) => boolean): string {
  const katas = [...work].map(([id, attempt]) => {
    if (typeof attempt === 'string') return { id, [isQuiz(id) ? 'answer' : 'source']: attempt };
    return Object.keys(attempt).join() === SOLUTION_FILE
      ? { id, source: attempt[SOLUTION_FILE] }
      : { id, files: attempt };
  });
  return toJson({ format: SUBMISSION_FORMAT, ...rest, katas });
}

/** Undefined when the text is something else; a reason when it is a submission that cannot be read. */
export function parseSubmission(text: string): Submission | string | undefined {
  // Mail and chat programs put lines around what is pasted into them.
  const stored = parseRecord(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1));
  if (!stored)
    return /\{\s*"format"[^{}]*"assignment"/.test(text.slice(0, 500)) ? 'is a submission file, but damaged' : undefined;
  if (!('assignment' in stored && 'katas' in stored)) return undefined;
  if (Number(stored.format) > SUBMISSION_FORMAT) return 'was written by a newer kata: update kata, and grade again';
  if (!Array.isArray(stored.katas)) return 'is a submission file, but damaged';
  const student = isRecord(stored.student) ? stored.student : {};
  const work = stored.katas.filter(isRecord).flatMap(({ id, files, source, answer }) => {
    const content = files ?? source ?? answer;
    return typeof content === 'string' || isFiles(content) ? [[line(id), content] as const] : [];
  });
  return {
    assignment: line(stored.assignment),
    student: { id: line(student.id), name: line(student.name) },
    createdAt: line(stored.createdAt),
    partners: (Array.isArray(stored.partners) ? stored.partners : []).slice(0, MAX_PARTNERS).map(line).filter(Boolean),
    work: new Map(work),
  };
}

const isFiles = (value: unknown): value is Files =>
  isRecord(value) && Object.values(value).every((text) => typeof text === 'string');

const MAX_FIELD_LENGTH = 200;

function line(value: unknown): string {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  return text.slice(0, MAX_FIELD_LENGTH).replace(/\s+/g, ' ').trim().normalize('NFC');
}

/** The first line of a handout's starter, by which a file that is uploaded alone is recognised. */
export function headerComment(assignmentId: string, kataId: string, file?: string): string {
  return `// kata: ${assignmentId}/${kataId}${file ? ` ${file}` : ''}\n`;
}

export const withoutHeader = (source: string): string => source.replace(/^\/\/ kata: .*\n/, '');

export function kataNamedInHeader(
  source: string,
): { assignment: string | undefined; kata: string; file: string | undefined } | undefined {
  const [, assignment, kata, file] =
    /^[ \t]*\/\/\s*kata:\s*(?:([^\s/]+)\/)?([\w.-]+)(?: (.+\.ts))?/m.exec(source.slice(0, 2000)) ?? [];
  return kata ? { assignment, kata, file } : undefined;
}
