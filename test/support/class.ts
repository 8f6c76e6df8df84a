import { BATCHES, QUIZ_ANSWER, RECENT, withPack } from './cli.js';

export const ASSIGNMENT = `id: hw1
title: Generic containers
pack: ./pack
katas:
  - { id: below-zero, points: 4 }
  - { id: in-batches, points: 6 }
  - { id: recent-items, points: 10 }
`;

export const DEADLINE = `due: 2027-01-15 23:59
timezone: America/Chicago
late: { percentPerDay: 10, maxDays: 3, graceMinutes: 15 }
`;

export const FULL_MARKS = {
  'below-zero': QUIZ_ANSWER,
  'in-batches': BATCHES.reference,
  'recent-items': RECENT.reference,
};
export const ONLY_BATCHES = { 'in-batches': BATCHES.reference };

/** A submission file of format 1, spelled out so that a change of format cannot pass unseen. */
export function submission(id, name, work = FULL_MARKS, extra = {}) {
  const katas = Object.entries(work).map(([kata, text]) => ({
    id: kata,
    [kata === 'below-zero' ? 'answer' : 'source']: text,
  }));
  return JSON.stringify({
    format: 1,
    assignment: 'hw1',
    student: { id, name },
    createdAt: '2027-01-10T00:00:00.000Z',
    katas,
    ...extra,
  });
}

/** `uploads` go in ./in, and `settings` are added to the assignment. */
export function withClass(uploads, settings = '', files = {}) {
  const inbox = Object.fromEntries(Object.entries(uploads).map(([path, content]) => [`in/${path}`, content]));
  const folder = withPack({ 'assignment.yaml': ASSIGNMENT + settings, ...inbox, ...files });
  const gradeAll = (flags = '', from = 'in') => folder.json(`grade assignment.yaml ${from} --out out ${flags}`.trim());
  const grade = async (flags, from) =>
    Object.fromEntries((await gradeAll(flags, from)).students.map((each) => [each.id, each]));
  return { ...folder, grade, gradeAll };
}

export const scoresOf = (students) => Object.fromEntries(Object.values(students).map(({ id, score }) => [id, score]));
