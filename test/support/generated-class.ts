import fc from 'fast-check';
import { submission } from './class.js';
import { BATCHES } from './cli.js';

// Classes of made-up students, as each platform would hand them over.

/** Each is a student's own: a comment tells them apart. */
export const WORKS = [BATCHES.reference, BATCHES.dropsTheRest].flatMap((source, kind) =>
  [0, 1, 2, 3].map((copy) => ({
    source: `${source}// work ${kind}${copy}\n`,
    tag: `work ${kind}${copy}`,
    score: 6 - kind,
  })),
);

// Namesakes, a name within another, accents, underscores, and another script.
const NAMES = ['Ann Li', 'Ann Li', 'Ann Lin', 'Li Ann Wu', 'Zoë de la Cruz', "Bo O'Neil-Ray", '田中 太郎', 'Jo_B Kim'];
// Ids that differ by their zeros, and ids that are also a platform's number for someone else.
const IDS = ['0011', '11', '012', '13', 's1', 'S10', 'a_b', 'b'];
const NUMBERS = ['11', '12', '13', '14', '101', '110', '7', '77'];

const permutationOf = (list) => fc.shuffledSubarray(list, { minLength: list.length });

const habits = fc.record({
  form: fc.constantFrom('submission', 'submission', 'source', 'nothing', 'damaged'),
  isLate: fc.boolean(),
  hasClutter: fc.boolean(),
  adjustment: fc.constantFrom(0, 0, -1, 0.5),
});

export const classes = fc
  .tuple(
    fc.array(habits, { minLength: 3, maxLength: 8, size: 'max' }),
    ...[NAMES, IDS, NUMBERS, WORKS].map(permutationOf),
  )
  .map(([all, names, ids, numbers, works]) =>
    all.map((own, at) => ({
      ...own,
      ...{ name: names[at], id: ids[at], number: numbers[at], work: works[at], email: `m${at}@example.test` },
      day: own.isLate ? 16 : 14,
    })),
  );

const squashed = (name) => name.toLowerCase().replace(/[^\p{L}_]/gu, '');

/** `path` is where a student's file lies in the download. `book` is a header, and a student's row with an empty last cell. */
export const PLATFORMS = {
  Canvas: {
    path: ({ name, number, isLate }, file) => `${squashed(name)}_${isLate ? 'LATE_' : ''}${number}_9${number}_${file}`,
    book: ['Student,ID,SIS User ID,Section,hw1 (5)', ({ name, number, id }) => `${name},${number},${id},A,`],
  },
  Moodle: {
    path: ({ name, number }, file) => `${name}_${number}_assignsubmission_file/${file}`,
    book: ['Identifier,Full name,ID number,Grade', ({ name, number, id }) => `Participant ${number},${name},${id},`],
  },
  Blackboard: {
    path: ({ id, day }, file) => `HW 1_${id}_attempt_2027-01-${day}-10-00-00_${file}`,
    book: ['Last Name,Username,hw1 [Total Pts: 6 Score] |5', ({ name, id }) => `${name},${id},`],
  },
  Brightspace: {
    path: ({ name, number, day }, file) => `${number}-500 - ${name} - Jan ${day}, 2027 1000 AM/${file}`,
    book: ['OrgDefinedId,Name,hw1 Points Grade <Numeric MaxPoints:6>', ({ name, id }) => `#${id},${name},`],
  },
  Gradescope: {
    path: ({ number }, file) => `export/submission_${number}/${file}`,
    index: (students) => [
      'export/submission_metadata.yml',
      students
        .map(({ number, name, id }) => `submission_${number}:\n  :submitters:\n  - :name: ${name}\n    :sid: '${id}'\n`)
        .join(''),
    ],
  },
  repositories: { path: ({ id }, file) => `hw1-${id}/${file}` },
  'loose files': { path: ({ id }, file) => (file.endsWith('.json') ? `hw1-${id}.kata.json` : undefined) },
};

/** Each has its path, its content, and the student whose it is. */
export function uploadsOf(students, { path }) {
  return students.flatMap((student) => {
    const { id, name, work, form, hasClutter } = student;
    const whole = submission(id, name, { 'in-batches': work.source });
    const files = {
      submission: { 'a.kata.json': whole },
      source: { 'in-batches.ts': work.source },
      damaged: { 'a.kata.json': whole.slice(0, 70) },
    }[form];
    return Object.entries({ ...files, ...(files && hasClutter && { 'notes.md': 'To do' }) })
      .map(([file, content]) => ({ path: path(student, file), content, student }))
      .filter((upload) => upload.path);
  });
}
