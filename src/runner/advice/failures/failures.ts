import type { Checker } from 'typescript/async';
import type { Advice } from '../../verdict.js';
import { toAdvice } from '../tip.js';
import { ARRAYS } from './arrays.js';
import { CALLBACKS } from './callbacks.js';
import { CONDITIONS } from './conditions.js';
import { CONTROL } from './control.js';
import { COPIES } from './copies.js';
import { DECLARATIONS } from './declarations.js';
import { EMPTY_CHECKS } from './empty-checks.js';
import { EXPORTS } from './exports.js';
import type { Failing, Found, Suspect } from './failing.js';
import { ITERATORS } from './iterators.js';
import { NAMESAKES } from './namesakes.js';
import { OBJECTS } from './objects.js';
import { eachWithTypes } from './plain-types.js';
import { PROMISES } from './promises.js';
import { SIGNATURES } from './signatures.js';
import { SORTING } from './sorting.js';
import { TESTS } from './tests.js';
import { TEXTS } from './texts.js';
import { THROWN } from './thrown.js';
import { TYPE_OPERATORS } from './type-operators.js';
import { VALUES } from './values.js';

const TABLE = [
  ...EXPORTS,
  ...THROWN,
  ...TESTS,
  ...CONTROL,
  ...PROMISES,
  ...ITERATORS,
  ...ARRAYS,
  ...COPIES,
  ...CALLBACKS,
  ...SORTING,
  ...OBJECTS,
  ...CONDITIONS,
  ...NAMESAKES,
  ...VALUES,
  ...TEXTS,
  ...SIGNATURES,
  ...TYPE_OPERATORS,
  ...DECLARATIONS,
];
const MAX_ADVICE = 3;
/** About a thousand lines. Some entries search the file for each node, and no limit can stop that. */
const MAX_NODES = 6000;

/** All in the file that cannot be what was meant. */
export async function suspectsIn(
  checker: Checker,
  subject: Omit<Failing, 'typeOf'>,
  table: Suspect[] = TABLE,
): Promise<Found[]> {
  if (subject.source.nodes.length > MAX_NODES) return [];
  const found = await eachWithTypes(checker, table, (suspect, typeOf) => {
    const failing = { ...subject, typeOf };
    return subject.source.nodes.map((node) => suspect(node, failing)).filter((tip) => !!tip);
  });
  return found.flat();
}

/** With `missesBugs`, the file is a test that passes where it should fail, which only a check of nothing explains. */
export async function explainFailures(
  checker: Checker,
  subject: Omit<Failing, 'typeOf'>,
  missesBugs: boolean,
): Promise<Advice[]> {
  const { name, file } = subject.source;
  const tips = await suspectsIn(checker, subject, missesBugs ? EMPTY_CHECKS : TABLE);
  const edits = tips.flatMap((tip) => tip.edits ?? []);
  return tips
    .filter((tip, index) => tips.findIndex(({ message }) => message === tip.message) === index)
    .slice(0, MAX_ADVICE)
    .map((tip) => toAdvice(name, file, tip.at, tip, edits));
}
