import { computed, signal } from '@preact/signals';
import type { CommentEntry, ReusableEntry } from '../entries.js';
import { ledgerOf } from '../ledger.js';
import type { WorkRecord } from '../records.js';
import { type HandMarks, sheetOf } from '../sheet.js';
import { linesOf } from '../syntax.js';
import type { ClassView, MarksView, Submission } from '../views.js';

// What the server has said. A mark is here only once it is on the disk.

export const course = signal<ClassView>({
  title: '',
  marker: '',
  isAlwaysAnonymous: false,
  rubric: [],
  katas: [],
  submissions: [],
});
export const marks = signal<MarksView>({ revision: '', grading: '', entries: [], behind: 0, warnings: [] });
/** The two change together, so that no mark goes to one student while another's code is on show. */
export const shown = signal<{ submission: Submission; work: WorkRecord } | undefined>(undefined);

export const saving = signal<'idle' | 'saving' | 'saved' | 'failed'>('idle');
export const isUpdating = signal(false);
export const failure = signal('');
export const notice = signal('');

// What the marker has chosen.

export const isAnonymous = signal(sessionStorage.getItem('anonymous') === 'true');
export const showsDiff = signal(false);
export const kataIndex = signal(0);
export const criterionIndex = signal(0);
/** The first criterion that was marked, and for whom. The next student opens at it, for a marker who has only that one. */
export const begun = signal({ student: '', criterion: 0 });
/** An index into `places`. */
export const cursor = signal<number | undefined>(undefined);
export const search = signal('');
/** A standing, the key of a group of alike work, or empty for all. */
export const filter = signal('');

export type Dialog =
  | { type: 'comment'; target: Target; editing?: CommentEntry }
  | { type: 'reusable'; versions: ReusableEntry[] }
  | { type: 'share' }
  | { type: 'help' };
export const dialog = signal<Dialog | undefined>(undefined);

/** What a comment is about: a line, a kata, or with neither the whole. */
export type Target = Pick<CommentEntry, 'kata' | 'place'>;

// What follows from those.

const entries = computed(() => marks.value.entries);
export const ledger = computed(() => ledgerOf(entries.value));
export const sheets = computed(
  () => new Map(course.value.submissions.map((each) => [each.key, sheetOf(each, course.value.rubric, ledger.value)])),
);
export const sheet = computed(() => sheets.value.get(shown.value?.submission.key ?? ''));
export const kata = computed(() => shown.value?.work.katas[kataIndex.value]);

/** Every line of the kata on show. */
export const places = computed(() =>
  Object.entries(kata.value?.files ?? {}).flatMap(([file, source]) =>
    linesOf(source).map((code, index) => ({ file, line: index + 1, code })),
  ),
);

export type Standing = 'unmarked' | 'doubtful' | 'done' | 'absent';

export function standingOf({ versions }: Submission, { criteria, holds, comments }: HandMarks): Standing {
  const isUnmarked = criteria.some(({ state }) => state === 'unmarked');
  if (holds.length > (isUnmarked ? 1 : 0)) return 'doubtful';
  if (Object.keys(versions).length === 0) return 'absent';
  // Without a rubric, a comment is the only sign that somebody has looked.
  return isUnmarked || criteria.length + comments.length === 0 ? 'unmarked' : 'done';
}

export const standings = computed(
  () =>
    new Map(
      course.value.submissions.map((each) => {
        const own = sheets.value.get(each.key);
        return [each.key, own ? standingOf(each, own) : 'absent'];
      }),
    ),
);
