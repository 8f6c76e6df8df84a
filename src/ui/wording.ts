import { displayPath } from '../support/paths.js';
import { printable } from '../support/text.js';
import { color } from './style.js';

export const ANSWER_RECORDED = 'Your answer is recorded. It is marked when your work is graded.';

export const REVEAL_QUESTION = 'See the solution before you have passed? That is recorded.';

export function describeReset(id: string, copy: string | undefined): string {
  return `${id} is to do again.${copy ? ` Your work is kept in ${printable(displayPath(copy))}` : ''}`;
}

export const editLine = (path: string): string => `Edit ${color.underline(printable(displayPath(path)))}`;
