import { solutionOf, starterOf } from '../../kata/attempt.js';
import type { Files, Kata } from '../../kata/kata.js';
import { edited, faultOnly, type Tip } from './tip.js';

const textOf = (files: Files | undefined): string => Object.values(files ?? {}).join('\n');

export const referenceText = (kata: Kata): string => textOf(solutionOf(kata));

/** Whether the reference has this `sign`, or there is none to say otherwise. */
export const taskMayWant = (kata: Kata, sign: RegExp): boolean => !solutionOf(kata) || sign.test(referenceText(kata));

/**
 * A remedy that changes a signature or a declared type, or '' if the reference has no `sign` of such a change: the task
 * then wants the code changed instead. A handout has no reference, so word the remedy as a condition.
 */
export function retyping(kata: Kata, sign: RegExp, remedy: string): string {
  return taskMayWant(kata, sign) ? remedy : '';
}

/** A conversion would silence the error of a value that is simply the wrong one, so the reference must convert too. */
export const converting = (kata: Kata, to: 'number' | 'string', remedy: string): string =>
  retyping(kata, to === 'number' ? /\b(Number|parseInt|parseFloat)\(/ : /\bString\(|toString\(|toFixed\(|\$\{/, remedy);

/** Each `name: Type` and `): Type`, without spaces. */
const annotationsIn = (text: string): string[] =>
  Array.from(text.matchAll(/(?:\w+\??|\)): (?:[\w |[\]]|<[^<>]*>)+/g), ([each]) => each.replaceAll(' ', ''));

/** A correction that brings back a type which the task is to replace is cut down to its first sentence, the fault. */
export function withinTask(kata: Kata, text: string, tip: Tip | undefined): Tip | undefined {
  if (!tip?.edits) return tip;
  const kept = annotationsIn(`${text}\n${referenceText(kata)}`);
  const replaced = annotationsIn(textOf(starterOf(kata))).filter((each) => !kept.includes(each));
  const isReplaced = (own: string): boolean =>
    !kept.includes(own) && replaced.some((each) => each === own || each.replace('readonly', '') === own);
  return annotationsIn(edited(text, tip.edits)).some(isReplaced) ? faultOnly(tip) : tip;
}
