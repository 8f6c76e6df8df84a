import type { Kata, Kind } from '../kata/kata.js';
import { code } from './code.js';
import type { KindModule, Quiz } from './kind.js';
import { predict } from './predict.js';
import { spot } from './spot.js';
import { test } from './test.js';

export const KINDS: Record<Kind, KindModule> = { code, predict, spot, test };

export const KIND_NAMES = Object.keys(KINDS) as Kind[];

export function kindOf({ kind }: Pick<Kata, 'kind'>): KindModule {
  return KINDS[kind];
}

/** A quiz is answered with a text. Every other kata has files in the workspace. */
export function isQuiz(kata: Pick<Kata, 'kind'>): boolean {
  return kindOf(kata).quiz !== undefined;
}

export function quizOf(kata: Pick<Kata, 'id' | 'kind'>): Quiz {
  const { quiz } = kindOf(kata);
  if (!quiz) throw new Error(`"${kata.id}" is not a quiz.`);
  return quiz;
}
