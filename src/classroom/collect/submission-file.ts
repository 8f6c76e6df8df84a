import { isRecord, parseRecord, toJson } from '../../support/json.js';

// The format of <assignment>-<student id>.kata.json. Nothing in it is trusted but the work itself.

const SUBMISSION_FORMAT = 1;
export const SUBMISSION_SUFFIX = '.kata.json';

export interface Submission {
  assignment: string;
  student: { id: string; name: string };
  /** Orders attempts when the platform does not. It never decides lateness. */
  createdAt: string;
  /** By kata id: the source of a code kata, or the answer to a quiz. */
  work: Map<string, string>;
}

export function submissionJson({ work, ...rest }: Submission, isQuiz: (id: string) => boolean): string {
  const katas = [...work].map(([id, text]) => ({ id, [isQuiz(id) ? 'answer' : 'source']: text }));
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
  const work = stored.katas.filter(isRecord).flatMap(({ id, source, answer }) => {
    const content = source ?? answer;
    return typeof content === 'string' ? [[line(id), content] as const] : [];
  });
  return {
    assignment: line(stored.assignment),
    student: { id: line(student.id), name: line(student.name) },
    createdAt: line(stored.createdAt),
    work: new Map(work),
  };
}

const MAX_FIELD_LENGTH = 200;

function line(value: unknown): string {
  const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  return text.slice(0, MAX_FIELD_LENGTH).replace(/\s+/g, ' ').trim().normalize('NFC');
}

/** The first line of a handout's starter, by which a file that is uploaded alone is recognised. */
export function headerComment(assignmentId: string, kataId: string): string {
  return `// kata: ${assignmentId}/${kataId}\n`;
}

export function kataNamedInHeader(source: string): { assignment: string | undefined; kata: string } | undefined {
  const [, assignment, kata] = /^[ \t]*\/\/\s*kata:\s*(?:([^\s/]+)\/)?([\w.-]+)/m.exec(source.slice(0, 2000)) ?? [];
  return kata ? { assignment, kata } : undefined;
}
