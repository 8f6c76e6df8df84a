import { displayPath } from '../support/paths.js';
import { printable } from '../support/text.js';

export const HIDDEN_TESTS_TO_COME =
  'The visible tests pass. Hidden tests are still to come: they run when your work is graded.';
export const ANSWER_RECORDED = 'Your answer is recorded. It is marked when your work is graded.';

export const REVEAL_QUESTION = 'See the solution before you have passed? That is recorded.';

export function describeReset(id: string, copy: string | undefined): string {
  return `${id} is to do again.${copy ? ` Your work is kept in ${printable(displayPath(copy))}` : ''}`;
}
