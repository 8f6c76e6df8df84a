import * as ts from 'typescript/ast';
import type { CompileError } from '../../compiler/diagnostics.js';
import { blank } from '../habits/habit.js';
import { habitOn } from '../habits/table.js';
import { faultOnly, lineAround, type Tip } from '../tip.js';
import { ARGUMENTS } from './arguments.js';
import { ASYNC } from './async.js';
import { CALLS } from './calls.js';
import { CAUSES } from './causes.js';
import { CLASSES } from './classes.js';
import { COLLECTIONS } from './collections.js';
import { COMPARISONS } from './comparisons.js';
import { DECLARED_TYPES } from './declared-types.js';
import { ENUMS } from './enums.js';
import { mayHave } from './fits.js';
import { FUNCTIONS } from './functions.js';
import { GENERICS } from './generics.js';
import { INHERITANCE } from './inheritance.js';
import { KEYS } from './keys.js';
import { LIBRARY_CALLS } from './library-calls.js';
import { LOOPS } from './loops.js';
import { MEMBERS } from './members.js';
import { MISPLACED_TYPES } from './misplaced-types.js';
import { MISSING_VALUES } from './missing-values.js';
import { MODULES, NOT_IMPORTED } from './modules.js';
import { JAVA_ARRAYS, NAMES } from './names.js';
import { NARROWING } from './narrowing.js';
import { NOT_ITERABLE } from './not-iterable.js';
import { OPERATORS } from './operators.js';
import { MATCHERS, REFUSALS } from './own-tests.js';
import { PARAMETERS } from './parameters.js';
import { PATTERNS } from './patterns.js';
import { READONLY } from './readonly.js';
import { errorOnReturn, RESULTS } from './results.js';
import { type Entry, NO_NAME, type Site, type Subject, siteOf } from './site.js';
import { TYPE_ARGUMENTS } from './type-arguments.js';
import { TYPE_NAMES } from './type-names.js';
import { TYPES_AS_VALUES } from './types-as-values.js';
import { VALUES } from './values.js';
import { VARIABLES } from './variables.js';

/** Some foreign syntax gets past the parser, and the checker refuses it. */
function toleratedHabit({ kata, source, error }: Site): Tip | undefined {
  const { text } = source.file;
  const line = lineAround(text, error.offset);
  const tip = habitOn(kata, text, blank(text), line);
  return tip && { ...tip, explains: ({ offset }) => offset >= line.start && offset <= line.end };
}

/** The first entry that has something to say about an error speaks, so causes come before symptoms. */
const TABLE: Entry[] = [
  [[1044, 1042, 1099, 1248, 1242, 1206, 8020, 17019, 17020, 1029], toleratedHabit],
  [
    [...NO_NAME, 2693],
    (site) =>
      (ts.isDecorator(site.node.parent) || ts.isParenthesizedExpression(site.node.parent)) && toleratedHabit(site),
  ],
  ...JAVA_ARRAYS,
  ...LOOPS,
  ...REFUSALS,
  ...CAUSES,
  ...LIBRARY_CALLS,
  ...ENUMS,
  ...MATCHERS,
  ...MODULES,
  ...READONLY,
  ...MEMBERS,
  ...MISPLACED_TYPES,
  ...DECLARED_TYPES,
  ...PATTERNS,
  ...COLLECTIONS,
  ...CALLS,
  ...ASYNC,
  ...NOT_ITERABLE,
  ...CLASSES,
  ...INHERITANCE,
  ...MISSING_VALUES,
  ...FUNCTIONS,
  ...PARAMETERS,
  ...RESULTS,
  ...COMPARISONS,
  ...NARROWING,
  ...KEYS,
  ...GENERICS,
  ...TYPE_ARGUMENTS,
  ...NOT_IMPORTED,
  ...TYPE_NAMES,
  ...TYPES_AS_VALUES,
  ...NAMES,
  ...VARIABLES,
  ...OPERATORS,
  ...ARGUMENTS,
  ...VALUES,
];

/** A remedy that uses a member which the value lacks would be one more error. */
async function checked(site: Site, tip: Tip): Promise<Tip> {
  for (const [value, member] of tip.uses ?? []) {
    if (!(await mayHave(site, await site.checker.getTypeAtLocation(value), member))) return faultOnly(tip);
  }
  return tip;
}

export async function tipForError(subject: Subject, error: CompileError): Promise<Tip | undefined> {
  const site = siteOf(subject, error);
  for (const [codes, advise] of TABLE) {
    const found = codes.includes(error.code) && (await advise(site));
    if (found) return typeof found === 'string' ? { message: found } : checked(site, found);
  }
  const inner = await errorOnReturn(site);
  const tip = inner && inner.offset !== error.offset ? await tipForError(subject, inner) : undefined;
  return tip && inner && { at: { start: inner.offset, end: inner.offset + inner.length }, ...tip };
}
