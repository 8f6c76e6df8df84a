import type { Allowances, Kata } from '../../kata/kata.js';
import type { ParsedFile } from '../compiler/parsed.js';
import type { Compilation } from '../compiler/programs.js';
import { MAX_REPORTED, type Violation, type Warning } from '../verdict.js';
import { findAugmentations, findDeclaredValues } from './ambient.js';
import { findUnwrittenAny } from './any/any.js';
import { findCasts, findNonNull, findWrittenAny } from './assertions.js';
import { findConstructs } from './constructs.js';
import type { Finding, RuleOptions, Subject } from './finding.js';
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

export async function checkRules(
  kata: Kata,
  { checker, pathOf }: Compilation,
  files: ParsedFile[],
  options: RuleOptions = {},
): Promise<RuleReport> {
  const names = files.map(({ name }) => name);
  const subjects = files.map(
    ({ name, file, nodes }): Subject => ({ ...options, kata, name, names, file, nodes, checker, pathOf }),
  );
  const outward = BOUNDARY_RULES.flatMap((find) => subjects.flatMap(find));
  // An error spreads through a file as `any`; reporting each trace would bury the cause.
  const compiles = files.every(({ errors }) => errors.length === 0);
  const typed = await Promise.all([findConstructs(subjects), ...(compiles ? subjects.map(findUnwrittenAny) : [])]);

  const order = ({ file }: Finding): number => files.findIndex((each) => each.file === file);
  const findings = [...outward, ...SYNTAX_RULES.flatMap((find) => subjects.flatMap(find)), ...typed.flat()]
    .filter(({ rule }) => !isLifted(kata, rule))
    .sort((a, b) => order(a) - order(b) || a.start - b.start);
  const isWarning = ({ rule, warning }: Finding): boolean => warning === true && !kata.forbid?.includes(rule);
  const broken = overBudget(
    findings.filter((finding) => !isWarning(finding)),
    kata.allow,
  );

  const locate = (finding: Finding): Warning => {
    const { rule, file, start, end, message } = finding;
    const { line, character } = file.getLineAndCharacterOfPosition(start);
    return {
      rule,
      file: names[order(finding)] ?? '',
      line: line + 1,
      column: character + 1,
      length: end - start,
      message,
    };
  };
  return {
    violations: broken
      .slice(0, MAX_REPORTED)
      .map((each) => ({ ...locate(each), ...(each.inferred && { inferred: true }) })),
    warnings: findings.filter(isWarning).slice(0, MAX_REPORTED).map(locate),
    reachesOut: broken.some((finding) => outward.includes(finding)),
  };
}

function isLifted({ allow, forbid }: Kata, rule: string): boolean {
  return rule === 'raw' ? allow.any === true && !forbid?.includes('raw') : allow[rule as keyof Allowances] === true;
}

/** A budget goes first to what the learner wrote out. */
function overBudget(findings: Finding[], allow: Allowances): Finding[] {
  return findings.flatMap((finding) => {
    const budget = Number(allow[finding.rule as keyof Allowances] ?? 0);
    if (budget === 0 || finding.fileWide) return [finding];
    const uses = findings
      .filter(({ rule, fileWide }) => rule === finding.rule && !fileWide)
      .sort((a, b) => Number(a.inferred ?? false) - Number(b.inferred ?? false));
    if (uses.indexOf(finding) < budget) return [];
    const count = `This kata allows ${budget} of these, and the file has ${uses.length}.`;
    return [{ ...finding, message: finding.inferred ? `${finding.message} ${count}` : count }];
  });
}
