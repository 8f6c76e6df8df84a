import type { Kata } from './kata.js';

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
export function referenceOf(kata: Kata): string | undefined {
  return kata.files.reference?.replace(new RegExp(EQUIVALENT_MARKER, 'gm'), '');
}
