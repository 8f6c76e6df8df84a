import type { Advice } from '../../verdict.js';
import { toAdvice } from '../tip.js';
import { ARRAYS } from './arrays.js';
import { CALLBACKS } from './callbacks.js';
import { CONTROL } from './control.js';
import { DECLARATIONS } from './declarations.js';
import { EXPORTS } from './exports.js';
import type { Failing } from './failing.js';
import { ITERATORS } from './iterators.js';
import { OBJECTS } from './objects.js';
import { TEXTS } from './texts.js';
import { THROWN } from './thrown.js';
import { VALUES } from './values.js';

const TABLE = [
  ...EXPORTS,
  ...THROWN,
  ...CONTROL,
  ...ITERATORS,
  ...ARRAYS,
  ...CALLBACKS,
  ...OBJECTS,
  ...VALUES,
  ...TEXTS,
  ...DECLARATIONS,
];
const MAX_ADVICE = 3;

export function explainFailures(failing: Failing): Advice[] {
  const { name, file, nodes } = failing.source;
  const tips = TABLE.flatMap((suspect) => nodes.flatMap((node) => suspect(node, failing) || []));
  const edits = tips.flatMap((tip) => tip.edits ?? []);
  return tips
    .filter((tip, index) => tips.findIndex(({ message }) => message === tip.message) === index)
    .slice(0, MAX_ADVICE)
    .map((tip) => toAdvice(name, file, tip.at, tip, edits));
}
