import { mapValues } from '../support/lists.js';
import { solutionOf } from './attempt.js';
import type { Files, Kata } from './kata.js';

const EQUIVALENT_MARKER = /[ \t]*\/\/[ \t]*@equivalent\b:?(.*)$/;

/** By line of a reference, why its author holds the mutants that survive there to be equivalent. */
export function equivalenceReasons(reference: string): Map<number, string> {
  return new Map(
    reference.split('\n').flatMap((line, index) => {
      const marker = EQUIVALENT_MARKER.exec(line);
      return marker ? [[index + 1, marker[1]?.trim() ?? '']] : [];
    }),
  );
}

/** The reference as a learner sees it, without the author's markers. */
export function referenceOf(kata: Kata): Files | undefined {
  const solution = solutionOf(kata);
  return solution && mapValues(solution, (source) => source.replace(new RegExp(EQUIVALENT_MARKER, 'gm'), ''));
}

/** The first comment of a wrong answer, which says what its author misunderstood. */
export function firstComment(source: string): string | undefined {
  const comment = /(?:^[ \t]*\/\/.*\n?)+|\/\*[\s\S]*?\*\/|\/\/.*/m.exec(source)?.[0];
  return (
    comment
      ?.replace(/^\s*(\/\/+|\/?\*+\/?)|\*\/$/gm, '')
      .replace(/\s+/g, ' ')
      .trim() || undefined
  );
}
