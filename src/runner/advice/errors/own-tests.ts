import { referenceText } from '../against-task.js';
import { testAround } from '../failures/assertion.js';
import { lookUp, type Translations, translate } from '../templates.js';
import { code } from '../tip.js';
import { accessOf, callOf } from '../tree.js';
import { type Entry, MISFIT, NO_MEMBER } from './site.js';

/** AssertJ's names, and near misses. */
const ON_EXPECT: Translations = {
  'isEqualTo/1 equals/1 toEquals/1 toBeEqual/1 toBeEqualTo/1': '$0.toEqual($1)',
  'isNotEqualTo/1 toNotEqual/1 notToEqual/1': '$0.not.toEqual($1)',
  'isSameAs/1 toBeSame/1 toBeSameAs/1': '$0.toBe($1)',
  'isNotSameAs/1 toNotBe/1 notToBe/1': '$0.not.toBe($1)',
  'isTrue/0 toBeTrue/0': '$0.toBe(true)',
  'isFalse/0 toBeFalse/0': '$0.toBe(false)',
  'isNull/0': '$0.toBeNull()',
  'isNotNull/0': '$0.not.toBeNull()',
  'isEmpty/0 toBeEmpty/0': '$0.toHaveLength(0)',
  'hasSize/1 toHaveSize/1': '$0.toHaveLength($1)',
  'contains/1 toInclude/1 toContains/1': '$0.toContain($1)',
  containsExactlyInAnyOrder: 'To ignore the order, sort a copy with `toSorted`, and compare that with `toEqual`.',
  containsExactly: '$0.toEqual([$*])',
  'isInstanceOf/1': '$0.toBeInstanceOf($1)',
  'isGreaterThan/1': '$0.toBeGreaterThan($1)',
  'isLessThan/1': '$0.toBeLessThan($1)',
  'isGreaterThanOrEqualTo/1': '$0.toBeGreaterThanOrEqual($1)',
  'isLessThanOrEqualTo/1': '$0.toBeLessThanOrEqual($1)',
  isCloseTo: 'The matcher for fractions is `toBeCloseTo`.',
  'toThrows throws toThrowException': '$0.toThrow($*)',
  'toNotThrow/0 doesNotThrow/0': '$0.not.toThrow()',
};

/** Mockito's. */
const ON_MOCK: Translations = {
  'thenReturn/1 returns/1': '$0.mockReturnValue($1)',
  'thenAnswer/1': '$0.mockImplementation($1)',
  thenThrow: 'Give `mockImplementation` a function that throws, or use `mockRejectedValue` for a promise.',
};

/** Other test libraries' names. */
export const MATCHERS: Entry[] = [
  [
    NO_MEMBER,
    ({ node, quoted: [, type = ''] }) => {
      const access = accessOf(node);
      const isMock = type.startsWith('Mock<');
      if (!access || !(isMock || access.getText().startsWith('expect('))) return undefined;
      const template = lookUp(isMock ? ON_MOCK : ON_EXPECT, node.getText(), callOf(access)?.arguments.length);
      return (
        template && translate(access, template, `${isMock ? 'A mock has no' : 'There is no matcher'} ${code(node)}.`)
      );
    },
  ],
];

/** Where the task is to show that the types refuse a line, mending the line would defeat the test. */
export const REFUSALS: Entry[] = [
  [
    [...MISFIT, ...NO_MEMBER, 2353, 2540, 2542, 2554],
    ({ node, kata }) => {
      const test = testAround(node)?.getText() ?? '';
      const isWanted = `${referenceText(kata)}${test}`.includes('@ts-expect-error');
      return (
        isWanted &&
        !accessOf(node)?.getText().startsWith('expect') &&
        'If the types are meant to refuse this line, put `// @ts-expect-error` directly above it. Each such comment covers one line only.'
      );
    },
  ],
  [
    [2578],
    ({ source: { errors }, error }) => {
      const isMisplaced = errors.some(({ line, code: number }) => line > error.line && number !== error.code);
      return `The types accept the next line, and this comment speaks of that one alone.${isMisplaced ? ' It must stand directly above the line where the error is marked.' : ''}`;
    },
  ],
];
