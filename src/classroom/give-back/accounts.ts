import type { Warn } from '../../support/errors.js';
import { groupBy } from '../../support/lists.js';
import { shorten, whoIs } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import type { Dated } from '../collect/finds.js';
import type { Grade, Outcome } from '../score/grades.js';

// Everything that came in is either used or named.

/** What became of one file. */
export interface Accounted {
  path: string;
  student: string | null;
  group?: string;
  used: boolean;
  reason?: string;
}

export function accountForFiles(outcomes: Outcome[], strays: Dated[], warn: Warn): Accounted[] {
  const reasonOf = ({ find }: Dated): string => ('reason' in find ? find.reason : 'is replaced by another version');
  const owned = outcomes.flatMap(({ team: { members, sent }, choice }) =>
    sent.flatMap(({ handin, sender = members[0] }) =>
      handin.finds.map((each): Accounted => {
        const used = choice?.entry.version.used.has(each) ?? false;
        const owner = { student: sender?.id ?? null, ...(sender?.group !== undefined && { group: sender.group }) };
        return { path: each.find.path, ...owner, used, ...(!used && { reason: reasonOf(each) }) };
      }),
    ),
  );
  const loose = strays.map((each): Accounted => {
    const [{ path }, reason] = [each.find, 'reason' in each.find ? each.find.reason : 'is in no folder of a student'];
    const isPlatforms = ['', 'index.html'].includes(each.origin.ownPath);
    if (reason !== 'is clutter' && !isPlatforms) warn(`${path} ${reason}, and is nobody's work.`);
    return { path, student: null, used: false, reason };
  });
  return [...owned, ...loose].sort((a, b) => (a.path < b.path ? -1 : 1));
}

const WORTH_A_WARNING = /unknown kata|is for the assignment|cannot be read|damaged|versions of|^Not on the roster/;

/** Says at the end of the run what is doubtful about single grades. Marks by hand that are still to come are no doubt. */
export function warnOfGrades({ maxScore, due }: Assignment, grades: Grade[], warn: Warn): void {
  const said = grades.flatMap((grade) => {
    const { held, hand, score, notes, marks } = grade;
    const inferred = marks.flatMap(({ kata, attempt }) =>
      (attempt?.verdict.violations ?? [])
        .filter((violation) => violation.inferred)
        .map(({ file, line, rule }) => `${kata.id}, ${file}:${line} ("${rule}")`),
    );
    return [
      ...held
        .filter((reason) => !hand.holds.includes(reason) || !reason.startsWith('Unmarked'))
        .map((reason) => `held. ${reason}`),
      ...notes.filter((text) => !held.includes(text) && WORTH_A_WARNING.test(text)),
      ...(score > maxScore ? [`the score of ${score} is above the maximum of ${maxScore}.`] : []),
      ...(inferred.length > 0
        ? [`lost credit for a violation that was inferred from types. Check ${inferred.join('; ')}.`]
        : []),
    ].map((text) => ({ text, grade }));
  });
  for (const [text, some] of groupBy(said, (each) => each.text))
    warn(`${shorten(some.map(({ grade }) => whoIs(grade.student)).join(', '), 300)}: ${text}`);
  if (due && grades.some(({ status }) => status !== 'missing') && !grades.some(({ submittedAt }) => submittedAt))
    warn('This download has no submission times, so no late penalty is applied. Give them with --times.');
}
