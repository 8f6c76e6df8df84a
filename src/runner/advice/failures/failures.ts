import type { Advice } from '../../verdict.js';
import { toAdvice } from '../tip.js';
import { EXPORTS } from './exports.js';
import type { Failing } from './failing.js';
import { SILENT } from './silent.js';
import { THROWN } from './thrown.js';

const TABLE = [...EXPORTS, ...THROWN, ...SILENT];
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
