import { join } from 'node:path';
import { DateTime } from 'luxon';
import { isQuiz } from '../kinds/kinds.js';
import { isRecord, parseRecord } from '../support/json.js';
import { rounded, sum } from '../support/numbers.js';
import { normalizeId, printable, readTextIfPresent } from '../support/text.js';
import { type Assignment, loadAssignment } from './assignment.js';
import { collectOne } from './collect/collect.js';
import { describeMark } from './give-back/feedback.js';
import { scoreAll } from './score/kata-scores.js';
import { type Lateness, latenessOf } from './score/lateness.js';

/** The content of results.json for the submission in a folder laid out like /autograder. */
export async function gradescopeResults(root: string): Promise<object> {
  const assignment = await loadAssignment(join(root, 'source', 'assignment.yaml'));
  const metadata = parseRecord(readTextIfPresent(join(root, 'submission_metadata.json')) ?? '') ?? {};
  const { texts, typed, notes } = await collectOne(join(root, 'submission'), assignment);
  // One lane: the container has half a core, whatever it reports.
  const [marks = []] = await scoreAll(assignment, [{ work: texts, variantId: typed.id ?? '' }], { lanes: 1 });
  const lateness = latenessIn(metadata, assignment);
  const rawScore = rounded(sum(marks.map(({ score }) => score)));
  const output = [
    texts.size === 0 && 'No work for this assignment was found. Run "kata submit", and upload the file that it writes.',
    ...notes,
    ...marks.map(({ note }) => note),
    ...lateness.notes,
    marks.some(({ kata }) => isQuiz(kata)) && 'Quiz marks and the total are shown when grades are published.',
  ];
  return {
    score: rounded(rawScore - rounded(rawScore * lateness.penaltyShare)),
    output: printable(output.filter(Boolean).join('\n')),
    // The default format is HTML, which would eat `Array<T>`.
    output_format: 'text',
    test_output_format: 'text',
    test_name_format: 'text',
    visibility: 'visible',
    stdout_visibility: 'hidden',
    tests: marks.map((mark, index) => ({
      name: `${mark.kata.title} (${mark.kata.id})`,
      number: String(index + 1),
      score: mark.score,
      max_score: mark.maxScore,
      status: mark.attempt?.verdict.status ?? 'failed',
      output: printable(describeMark(mark, false)),
      // A quiz that is marked at once can be solved by submitting guesses.
      visibility: !isQuiz(mark.kata) ? 'visible' : 'after_published',
    })),
  };
}

function latenessIn(metadata: Record<string, unknown>, assignment: Assignment): Lateness {
  const timeOf = (value: unknown): DateTime | undefined =>
    [DateTime.fromISO(String(value))].find(({ isValid }) => isValid);
  const dueIn = ({ assignment: dates }: Record<string, unknown>): DateTime | undefined =>
    isRecord(dates) ? timeOf(dates.due_date)?.endOf('minute') : undefined;
  const [user = {}] = Array.isArray(metadata.users) ? metadata.users.filter(isRecord) : [];
  const [common, own] = [dueIn(metadata), dueIn(user)];
  const ids = [user.id, user.sid, user.email, String(user.email).split('@')[0]].map((id) => normalizeId(String(id)));
  const extensions = [
    ...ids.flatMap((id) => assignment.extensions.get(id) ?? []),
    ...(own && common && own > common ? [own] : []),
  ];
  return latenessOf(
    { ...assignment, due: assignment.due ?? common },
    { time: timeOf(metadata.created_at), extension: DateTime.max(...extensions) },
  );
}
