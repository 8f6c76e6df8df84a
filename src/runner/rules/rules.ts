import type { Allowances, Kata } from '../../kata/kata.js';
import type { ParsedFile } from '../compiler/parsed.js';
import type { Compilation } from '../compiler/programs.js';
import { MAX_REPORTED, type Violation, type Warning } from '../verdict.js';
import { findAugmentations, findDeclaredValues } from './ambient.js';
import { findSmuggledAny } from './any-flow.js';
import { findCasts, findNonNull, findWrittenAny } from './assertions.js';
import type { Finding, Subject } from './finding.js';
import { findForeignImports } from './imports.js';
import { findSuppressions } from './suppress.js';

/** These reach outside the learner's file, so no test result can be trusted while one is broken. */
const BOUNDARY_RULES = [findAugmentations, findForeignImports];
const SYNTAX_RULES = [findWrittenAny, findCasts, findNonNull, findSuppressions, findDeclaredValues];

export interface RuleReport {
  violations: Violation[];
  warnings: Warning[];
  reachesOut: boolean;
}

export async function checkRules(kata: Kata, { checker }: Compilation, files: ParsedFile[]): Promise<RuleReport> {
  const names = files.map(({ name }) => name);
  const subjects = files.map(({ name, file, nodes }): Subject => ({ kata, name, names, file, nodes, checker }));
  const findWith = async (find: (subject: Subject) => Finding[] | Promise<Finding[]>): Promise<Located[]> =>
    (
      await Promise.all(subjects.map(async (subject) => (await find(subject)).map((found) => ({ ...found, subject }))))
    ).flat();
  const outward = (await Promise.all(BOUNDARY_RULES.map(findWith))).flat();
  const findings = [...outward, ...(await Promise.all(SYNTAX_RULES.map(findWith))).flat()];
  const compiles = files.every(({ errors }) => errors.length === 0);
  // Errors and written `any` both spread through a file as `any`; reporting each trace would bury the cause.
  if (compiles && kata.allow.any !== true && !findings.some(({ rule }) => rule === 'any')) {
    findings.push(...(await findWith(findSmuggledAny)));
  }
  const broken = overBudget(findings, kata.allow).sort(
    (a, b) => subjects.indexOf(a.subject) - subjects.indexOf(b.subject) || a.start - b.start,
  );
  const violations = broken.slice(0, MAX_REPORTED).map(({ rule, start, end, message, fileWide, subject }) => {
    const { line, character } = subject.file.getLineAndCharacterOfPosition(start);
    const budget = kata.allow[rule as keyof Allowances];
    const count = findings.filter((finding) => finding.rule === rule).length;
    const wording = budget && !fileWide ? `This kata allows ${budget} of these, and the file has ${count}.` : message;
    return { rule, file: subject.name, line: line + 1, column: character + 1, length: end - start, message: wording };
  });
  return { violations, warnings: [], reachesOut: broken.some((finding) => outward.includes(finding)) };
}

type Located = Finding & { subject: Subject };

function overBudget(findings: Located[], allow: Allowances): Located[] {
  const used = new Map<string, number>();
  return findings.filter(({ rule, fileWide }) => {
    const budget = allow[rule as keyof Allowances] ?? 0;
    if (budget === true) return false;
    if (fileWide) return true;
    used.set(rule, (used.get(rule) ?? 0) + 1);
    return (used.get(rule) ?? 0) > Number(budget);
  });
}
