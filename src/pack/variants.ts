import type { Kata } from '../kata/kata.js';
import { programCount, withProgram } from '../kata/markers.js';
import { isQuiz } from '../kinds/kinds.js';
import { hash } from '../support/hash.js';
import { normalizeId } from '../support/text.js';

export function variantCount(kata: Kata): number {
  return isQuiz(kata) ? programCount(kata) : 1;
}

export function withVariant(kata: Kata, variant: number): Kata {
  return isQuiz(kata) ? withProgram(kata, variant) : kata;
}

/** The student's own variant of a quiz. Grading derives it again from the same ids. */
export function variantFor(kata: Kata, assignmentId: string, studentId: string): Kata {
  const seed = hash(JSON.stringify([assignmentId, normalizeId(studentId), kata.id]));
  return withVariant(kata, Number.parseInt(seed.slice(0, 12), 16) % variantCount(kata));
}
