import { expectTypeOf, test } from 'vitest';
import type { Remote } from './solution.js';

interface SpellChecker {
  language: string;
  suggest(word: string): string[];
}

test('makes a method asynchronous', () => {
  const use = (checker: Remote<SpellChecker>) => {
    expectTypeOf(checker.suggest('teh')).toEqualTypeOf<Promise<string[]>>();
    // @ts-expect-error
    checker.suggest(7);
  };
});
