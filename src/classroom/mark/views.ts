import type { Entry } from './entries.js';
import type { KataRecord, Likeness } from './records.js';
import type { Criterion, Markable } from './sheet.js';

// What the server sends the page. A submission goes by a key that says nothing of whose it is.

export interface Submission extends Markable {
  name: string;
  /** Empty when marking is anonymous. */
  id: string;
  status: string;
  late: boolean;
  likeness: Likeness[];
}

export interface ClassView {
  title: string;
  marker: string;
  /** The command was told to keep names back, so the page cannot ask for them. */
  isAlwaysAnonymous: boolean;
  rubric: Criterion[];
  katas: KataRecord[];
  submissions: Submission[];
}

export interface MarksView {
  revision: string;
  /** Changes when the class is graded again. */
  grading: string;
  entries: Entry[];
  /** The entries are only those added since the revision that the page named. */
  isAddition?: true;
  /** Students whose grade does not show their latest marks. */
  behind: number;
  warnings: string[];
}
