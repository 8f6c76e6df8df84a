import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { resultOf } from '../../src/classroom/give-back/kata-result.js';
import { doubts } from '../../src/classroom/give-back/report-doubts.js';
import { uploadNames } from '../../src/classroom/give-back/upload-names.js';
import { conclude } from '../../src/runner/verdict.js';
import { FULL_MARKS, submission, withClass } from '../support/class.js';
import { BATCHES, RECENT } from '../support/cli.js';

test("a student's page has their own work and the way to the score, and nothing hidden", async () => {
  const work = {
    ...FULL_MARKS,
    'in-batches': `// </div><script>alert(1)</script>\n${BATCHES.dropsTheRest}`,
    'recent-items': RECENT.leaks,
  };
  const { grade, read, at } = withClass({
    'one_11_501_a.json': submission('s1', 'One <b>', work),
    'rival_12_502_a.json': submission('s2', 'Rival'),
  });
  await grade();
  const zipped = () => unzipSync(readFileSync(at('out/feedback.zip')));
  expect(Object.keys(zipped())).toEqual(['one_11_501_feedback.html', 'rival_12_502_feedback.html']);
  const page = () => strFromU8(zipped()['one_11_501_feedback.html']);
  expect(page()).toBe(read('out/feedback-pages/11.html'));
  expect(page()).toContain(
    '4 of 5 tests pass. The starter already passes 1, so the points are for the other 4. 3/4 x 10 = 7.5 of 10 points.',
  );
  expect(page()).toContain('&#60;script&#62;alert(1)');
  expect(page()).not.toMatch(/<script|<b>|src=|href=|Rival|Expected|Likely cause/);
  await grade('--show-hidden');
  expect(page()).toMatch(/Expected: .*Likely cause/s);
});

const scored = (findings, more) => ({
  kata: { id: 'k', title: 'K' },
  score: 2,
  maxScore: 10,
  attempt: {
    work: { 'a.ts': 'one\n', 'lib/b.ts': 'one\nconst n: number = JSON.parse(text);\n' },
    verdict: conclude('k', findings),
    ...more,
  },
});

test('of a hidden test, only the name and the result get out', () => {
  const secret = {
    message: 'secret',
    expected: 'secret',
    received: 'secret',
    call: 'secret()',
    output: 'secret',
    file: 'secret.ts',
    line: 3,
  };
  const tests = [
    { name: 't', hidden: true, status: 'failed', ...secret, at: { file: 'secret', line: 1, text: 'secret' } },
  ];
  const kataScore = scored({ tests, message: 'secret', advice: [{ message: 'secret' }] }, { misconception: 'secret' });
  expect(JSON.stringify(resultOf(kataScore, false))).not.toContain('secret');
  expect(resultOf(kataScore, true).tests[0].detail).toContain('Call: secret()');
});

test.each([
  [{ passed: 4, byStarter: 0, total: 10, factor: 0.5 }, 'keeps 50%. 4/10 x 10 x 0.5 = 2 of 10 points.'],
  [{ passed: 4, byStarter: 0, total: 10, factor: 0 }, 'does not compile or breaks a rule earns nothing'],
  [
    { passed: 1, byStarter: 3, total: 5, factor: 1 },
    '1 of 5 tests passes. The starter already passes 3, so the points are for the other 2. 0/2',
  ],
])('credit is explained: %j', (credit, words) => {
  expect(resultOf(scored({ tests: [{ name: 't', status: 'passed' }] }, { credit }), false).credit).toContain(words);
});

test("a test kata's credit is its bugs, once correct code is accepted", () => {
  const bugs = ['passed', 'failed', 'failed', 'failed', 'failed'].map((status) => ({ name: 'bug', status }));
  const creditWith = (status, score) =>
    resultOf({ ...scored({ tests: [{ name: 'accepts', status, weight: 0 }, ...bugs] }), score }, false).credit;
  expect(creditWith('passed', 2)).toBe('1 of 5 tests with points passes. 1/5 x 10 = 2 of 10 points.');
  expect(creditWith('failed', 0)).toBe('Nothing is earned while "accepts" fails: 0 of 10 points.');
});

test('the report lists holds, warnings, and violations that were only inferred', () => {
  const place = { file: 'lib/b.ts', line: 2 };
  const violations = [
    { ...place, message: 'Untested value.', inferred: true },
    { ...place, message: 'Written any.' },
  ];
  const marks = [scored({ violations, warnings: [{ ...place, message: 'Raw type.' }] })];
  const { markup } = doubts([{ student: { id: 's1', name: 'One' }, held: ['Two ids.'], marks }], ['A row is unread.']);
  expect(markup).toMatch(
    /Two ids.*One \(s1\).*A row is unread.*1 violation inferred.*lib\/b.ts:2: Untested value.*JSON.parse.*Raw type/,
  );
  expect(markup).not.toContain('Written any');
});

function namesFor(path, student = {}, held = []) {
  const grade = {
    student: { id: 's1', name: 'Roster Name', ...student },
    status: 'graded',
    held,
    hand: { holds: ['Unmarked.'] },
  };
  const warnings = [];
  const [name] = uploadNames([grade], [{ path, student: 's1', used: true }], ['s1'], (warning) =>
    warnings.push(warning),
  );
  return name ?? warnings;
}

test.each([
  ['doejane_LATE_123_4567_hw1_2_3.kata.json', 'doejane_LATE_123_4567_feedback.html'],
  ['download.zip/LATE_anon_Xy7Q_4567_a.zip/a/solution.ts', 'LATE_anon_Xy7Q_4567_feedback.html'],
  ['doejane_123_4567_link.ts', 'doejane_123_4567_feedback.html'],
  ['cs_101_2027_hw/Jane Doe_88_assignsubmission_file/a.json', 'Jane Doe_88_assignsubmission_file_/feedback.html'],
  ['Jane_van_Doe_88_assignsubmission_file_a.json', 'Jane van Doe_88_assignsubmission_file_/feedback.html'],
  ['10001-500 - Jane Doe - Oct 10, 2025 1022 AM/a.json', '10001-500 - Jane Doe - Oct 10, 2025 1022 AM/feedback.html'],
  [
    '10001-500 - Jane Doe - Oct 10, 2025 1022 AM - a.json',
    '10001-500 - Jane Doe - Oct 10, 2025 1022 AM - feedback.html',
  ],
  ['jane/solution.ts', 's1.html'],
])('the upload %s is answered by %s', (path, name) => {
  expect(namesFor(path, { participantId: '88' })).toBe(name);
});

test("no page goes to a group's number, or out with work that may be another's", () => {
  const path = 'Team A_7_assignsubmission_file/a.json';
  expect(namesFor(path, { group: 'Team A' })).toEqual([expect.stringContaining('feedback.zip lacks s1')]);
  expect(namesFor('doejane_123_text.html')).toEqual([expect.stringContaining('feedback.zip lacks s1')]);
  expect(namesFor('jane/a.ts', {}, ['The id could be two students.'])).toEqual([]);
  expect(namesFor('jane/a.ts', {}, ['Unmarked.'])).toBe('s1.html');
});
