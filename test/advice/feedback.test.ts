import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { conclude } from '../../src/runner/verdict.js';
import { renderFeedback, summaryOf } from '../../src/ui/feedback.js';

const FILES = { 'solution.ts': 'int n = 1;\n' };
const place = { file: 'solution.ts', line: 1, column: 1, length: 3 };
const passing = { name: 'adds', hidden: false, status: 'passed' };
const failing = { ...passing, status: 'failed', message: 'expected [ 1 ] to deeply equal []' };
const shown = (findings, files = FILES, cause = undefined) =>
  stripVTControlCharacters(renderFeedback(conclude('sample', findings), files, cause));

const compileError = {
  diagnostics: [
    { ...place, code: 1434, message: 'Unexpected keyword.', advice: 'Use let.' },
    { ...place, code: 1005, message: 'Follower.', cascade: true },
  ],
  advice: [{ ...place, message: 'Use let.', fix: 'let n = 1;' }],
  tests: [failing],
};

test('advice and the corrected line come before the compiler, and a cascade is neither shown nor counted', () => {
  expect(shown(compileError)).toMatch(
    /^. Compile error on line 1 \(.*\n.*\n.*\n {2}Use let\.\n.*\n.*let n = 1;\n.*Unexpected keyword\.$/,
  );
  expect(summaryOf(conclude('sample', compileError))).toBe('1 compile error');
});

test('two mistakes on a line share one corrected line', () => {
  const second = { ...place, column: 5 };
  const screen = shown({
    diagnostics: [compileError.diagnostics[0], { ...second, code: 2304, message: 'No n.', advice: 'Declare it.' }],
    advice: [...compileError.advice, { ...second, message: 'Declare it.', fix: 'let n = 1;' }],
  });
  expect(screen).toContain('Declare it.');
  expect(screen.match(/let n = 1;/g)).toHaveLength(1);
});

test('a path that is not found is not shown again as a broken rule', () => {
  const diagnostics = [{ ...place, code: 2307, message: 'No module.' }];
  expect(shown({ diagnostics, violations: [{ ...place, rule: 'import', message: 'Outside.' }] })).not.toContain(
    'Outside.',
  );
});

test("a limit that a later test ran into is not set beside the first one's failure", () => {
  const limited = { ...failing, name: 'grows', limit: 'steps', message: 'Stopped.' };
  expect(shown({ tests: [failing, limited], limit: 'steps', message: 'Stopped.' })).not.toContain('Stopped.');
});

test('the file is named when there are several', () => {
  expect(shown(compileError, { ...FILES, 'cart.ts': '' })).toContain('line 1 of solution.ts');
});

test('a likely cause stands only beside a failed test that has no advice', () => {
  const violations = [{ ...place, rule: 'cast', message: 'A cast.' }];
  expect(shown({ tests: [failing] }, FILES, 'Off by one.')).toContain('Likely cause: Off by one.');
  for (const findings of [
    compileError,
    { violations, tests: [failing] },
    { tests: [failing], advice: compileError.advice },
  ]) {
    expect(shown(findings, FILES, 'Off by one.')).not.toContain('Likely cause');
  }
});

test('a failed test shows its call, both values, its line and what it printed', () => {
  const at = { file: 'example.test.ts', line: 4, text: '  expect(lastN([1], 0)).toEqual([]);' };
  const tests = [
    { ...failing, call: 'lastN([1], 0)', expected: '[]', received: '[1]', at, output: 'mine\n' },
    { ...passing, name: 'other', output: 'theirs\n' },
  ];
  expect(shown({ tests, output: 'loading\nmine\ntheirs\n' }).replace(/[✗│]/g, '*')).toBe(
    [
      '* adds',
      '  Call:     lastN([1], 0)',
      '  Expected: []',
      '  Received: [1]',
      '  In example.test.ts:',
      '  4 * expect(lastN([1], 0)).toEqual([]);',
      '  Your code printed',
      '    mine',
      '',
      'Your code printed',
      '  loading',
      '',
      'Your code printed in: other',
      '  theirs',
    ].join('\n'),
  );
});

test('a pass shows warnings and the types that were asked for', () => {
  const warnings = [{ ...place, rule: 'unheard-of', message: 'Say what it holds.' }];
  const feedback = shown({ tests: [passing], warnings, types: [{ ...place, type: 'number[]' }] });
  expect(feedback).toMatch(/Type on line 1[\s\S]*number\[\][\s\S]*Warning on line 1[\s\S]*Say what it holds\./);
});

test("beside advice, the compiler's own guess at a fix is left out", () => {
  const message = "Not valid. Did you mean to write 'string | undefined'?";
  const diagnostics = [{ ...place, code: 17019, message }];
  expect(shown({ diagnostics })).toContain('Did you mean');
  expect(shown({ diagnostics: [{ ...diagnostics[0], advice: 'Move it.' }] })).toMatch(/says: Not valid\.$/);
});
