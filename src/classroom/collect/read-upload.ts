import { posix } from 'node:path';
import { hasSeveralFiles } from '../../kata/attempt.js';
import { isQuiz } from '../../kinds/kinds.js';
import { isRecord, parseRecord } from '../../support/json.js';
import { decodeText, encodingDoubt } from '../../support/text.js';
import { causeOf, isZip, openZip } from '../../support/zip.js';
import { keyOf } from '../../workspace/progress.js';
import { PROGRESS_FILE, STATE_FOLDER } from '../../workspace/workspace.js';
import type { Assignment } from '../assignment.js';
import { isClutter, MAX_ZIP_BYTES, screened, type Upload } from './download.js';
import type { Content, Find } from './finds.js';
import { matchSource } from './match-source.js';
import { isIdleTest } from './student-tests.js';
import { kataNamedInHeader, parseSubmission } from './submission-file.js';

const MEGABYTE = 2 ** 20;
const MAX_TEXT_BYTES = 5 * MEGABYTE;
const MAX_ZIP_DEPTH = 2;

/** What one student's files may still cost. It is their own, so that no upload can use up another's. */
export interface Budget {
  files: number;
  textBytes: number;
  zipBytes: number;
}

export const freshBudget = (): Budget => ({ files: 5000, textBytes: 30 * MEGABYTE, zipBytes: 2 * MAX_ZIP_BYTES });

const PROGRESS_PATH = `${STATE_FOLDER}/${PROGRESS_FILE}`;
const SCAFFOLDING = /(^|\/)(\.kata\/.*|README\.md|tsconfig\.json|package(-lock)?\.json|\.git\w+|[^/]*\.d\.ts)$/;
const MEDIA = /\.(png|jpe?g|gif|heic|mp[34]|mov|pdf|docx?|pptx?|xlsx?|odt|pages|exe|dll|rar|7z|gz|tgz)$/i;
const SOURCE = /(\.[cm]?tsx?(\.txt)?|\.txt|^[^.]*)$/i;

/** `ownPath` is the file's path as the student named it. Never throws: a failure is a find. */
export async function readUpload(
  file: Upload,
  ownPath: string,
  assignment: Assignment,
  budget: Budget,
  depth = 0,
): Promise<Find[]> {
  const { path, size } = file;
  const other = (reason: string): Find[] => [{ path, type: 'other', reason }];
  const problem = (reason: string): Find[] => [{ path, type: 'problem', kind: 'lost', reason }];
  const isProgress = `/${ownPath}`.endsWith(`/${PROGRESS_PATH}`);
  if (isClutter(path)) return other('is clutter');
  budget.files--;
  if (file.refusal) return problem(file.refusal);
  if (ownPath === '') return other("is the platform's note");
  if (!isProgress && (SCAFFOLDING.test(ownPath) || isGiven(ownPath, assignment) || isIdleTest(ownPath, assignment)))
    return other('is part of a workspace or project');

  const kind = /\.zip$/i.test(ownPath) ? 'zipBytes' : 'textBytes';
  if (size > (kind === 'zipBytes' ? MAX_ZIP_BYTES : MAX_TEXT_BYTES)) {
    return MEDIA.test(ownPath) ? other('is not a submission or TypeScript') : problem('is too large to read');
  }
  if (budget.files < 0 || budget[kind] < size) return problem('was not read, because the upload is too large');
  budget[kind] -= size;
  try {
    const bytes = await file.read();
    if (!isZip(bytes)) {
      const text = decodeText(bytes);
      const content = isProgress ? answersIn(text, assignment) : recognise(text, path, ownPath, assignment);
      const doubt = content.type === 'submission' && encodingDoubt(bytes);
      return [{ path, ...content }, ...(doubt ? [{ path, type: 'problem', reason: doubt } as const] : [])];
    }
    if (MEDIA.test(ownPath)) return other('is not a submission or TypeScript');
    if (depth >= MAX_ZIP_DEPTH) return problem('is a zip inside too many zips');
    const finds: Find[] = [];
    // What is likely to be work goes first, in case the budget runs out.
    const entries = (await openZip(bytes, 'it')).entries.filter((each) => !isClutter(each.path)).sort(likelyWorkFirst);
    for (const entry of entries) {
      if (budget.files < 1) return [...finds, ...problem('was not read to its end, because it has too many files')];
      finds.push(
        ...(await readUpload(
          { ...screened(entry), path: `${path}/${entry.path}` },
          entry.path,
          assignment,
          budget,
          depth + 1,
        )),
      );
    }
    return finds.length > 0 ? finds : problem('is a zip with nothing in it');
  } catch (error) {
    return problem(`cannot be read: ${causeOf(error)}`);
  }
}

export function likelyWorkFirst(a: { path: string }, b: { path: string }): number {
  const rank = ({ path }: { path: string }): number =>
    /(solution\.ts|\.json)$/.test(path) ? 0 : path.endsWith('.ts') ? 1 : 2;
  return rank(a) - rank(b);
}

/** In the folder of a kata with one file. Where it has several, the folder is read as a whole. */
function isGiven(path: string, { items }: Assignment): boolean {
  return items.some(
    ({ kata }) =>
      !hasSeveralFiles(kata) && path.includes(`${kata.id}/`) && Object.hasOwn(kata.files.given, posix.basename(path)),
  );
}

function answersIn(text: string, { id, items }: Assignment): Content {
  const { katas, studentId } = parseRecord(text) ?? {};
  const answers = items.flatMap(({ kata }) => {
    const entry = isRecord(katas) && isQuiz(kata) && katas[keyOf({ assignment: { id } }, kata)];
    return isRecord(entry) && entry.status === 'done' && typeof entry.answer === 'string'
      ? [[kata.id, entry.answer] as const]
      : [];
  });
  return {
    type: 'answers',
    answers: new Map(answers),
    studentId: typeof studentId === 'string' ? studentId : undefined,
  };
}

/** By content first, so that a renamed file is still known. */
function recognise(text: string, path: string, ownPath: string, assignment: Assignment): Content {
  const submission = parseSubmission(text);
  if (typeof submission === 'string') return { type: 'problem', kind: 'lost', reason: submission };
  if (submission?.assignment === assignment.id) return { type: 'submission', submission };
  if (submission)
    return { type: 'problem', kind: 'foreign', reason: `is for the assignment "${submission.assignment}"` };

  const name = posix.basename(ownPath);
  if (/\.zip$|\.kata(-\d+| \(\d+\))?\.json$/i.test(name)) {
    return { type: 'problem', kind: 'lost', reason: text ? 'is damaged, or not what its name says' : 'is empty' };
  }
  if (/^(text|link|onlinetext)\.html$/.test(name))
    return { type: 'problem', reason: 'is a text or link submission, not a file' };
  if (/^[^/]*(?<!config)\.[cm]?js$/.test(ownPath)) return { type: 'problem', reason: 'is JavaScript, not TypeScript' };
  if (!SOURCE.test(name) && !(kataNamedInHeader(text) && !/\.(js|map|swp|bak|html)$|~$/.test(name))) {
    return { type: 'other', reason: 'is not a submission or TypeScript' };
  }
  return matchSource(path, ownPath, text, assignment);
}
