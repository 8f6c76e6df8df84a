import type { Allowances } from '../../pack/kata.js';
import { MAX_REPORTED, type Violation } from '../verdict.js';
import { findAugmentations, findDeclaredValues } from './ambient.js';
import { findSmuggledAny } from './any-flow.js';
import { findCasts, findNonNull, findWrittenAny } from './assertions.js';
import type { Finding, Subject } from './finding.js';
import { findForeignImports } from './imports.js';
import { findSuppressions } from './suppress.js';

/** These reach outside the learner's file, so no test result can be trusted while one is broken. */
const BOUNDARY_RULES = [findAugmentations, findForeignImports];
const SYNTAX_RULES = [findWrittenAny, findCasts, findNonNull, findSuppressions, findDeclaredValues];

export async function checkRules(
  subject: Subject,
  compiles: boolean,
): Promise<{ violations: Violation[]; reachesOut: boolean }> {
  const { kata, file } = subject;
  const outward = BOUNDARY_RULES.flatMap((find) => find(subject));
  const findings = [...outward, ...SYNTAX_RULES.flatMap((find) => find(subject))];
  // Errors and written `any` both spread through a file as `any`; reporting each trace would bury the cause.
  if (compiles && kata.allow.any !== true && !findings.some(({ rule }) => rule === 'any')) {
    findings.push(...(await findSmuggledAny(subject)));
  }
  const broken = overBudget(findings, kata.allow).sort((a, b) => a.start - b.start);
  const violations = broken.slice(0, MAX_REPORTED).map(({ rule, start, end, message, fileWide }) => {
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    const budget = rule === 'import' ? undefined : kata.allow[rule];
    const count = findings.filter((finding) => finding.rule === rule).length;
    const wording = budget && !fileWide ? `This kata allows ${budget} of these, and the file has ${count}.` : message;
    return { rule, line: line + 1, column: character + 1, length: end - start, message: wording };
  });
  return { violations, reachesOut: broken.some((finding) => outward.includes(finding)) };
}

function overBudget(findings: Finding[], allow: Allowances): Finding[] {
  const used = new Map<string, number>();
  return findings.filter(({ rule, fileWide }) => {
    const budget = rule === 'import' ? 0 : (allow[rule] ?? 0);
    if (budget === true) return false;
    if (fileWide) return true;
    used.set(rule, (used.get(rule) ?? 0) + 1);
    return (used.get(rule) ?? 0) > Number(budget);
  });
}
