import type { Kata } from './kata.js';

/** For code that is judged outside any kata. */
export const BLANK_KATA: Kata = {
  id: 'run',
  track: '',
  folder: '',
  title: '',
  kind: 'code',
  difficulty: 1,
  concepts: [],
  allow: {},
  run: true,
  concatenate: false,
  limits: {},
  compilerOptions: {},
  task: '',
  hints: [],
  explanation: undefined,
  inJava: undefined,
  files: { main: '', reference: undefined, tests: [], given: {}, wrong: {} },
};
