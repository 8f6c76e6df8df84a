import type { Node, SourceFile } from 'typescript/ast';
import type { Checker } from 'typescript/async';
import type { Kata } from '../../kata/kata.js';
import type { Rule } from '../verdict.js';

export interface RuleOptions {
  /** Given when the learner's files are tests: these may be imported too, and `@ts-expect-error` is allowed. */
  testImports?: readonly string[];
}

/** One of the learner's files, as every rule sees it. */
export interface Subject extends RuleOptions {
  kata: Kata;
  name: string;
  /** The names of all the learner's files. */
  names: string[];
  file: SourceFile;
  nodes: Node[];
  checker: Checker;
  pathOf(name: string): string;
}

export interface Finding {
  rule: Rule;
  file: SourceFile;
  start: number;
  end: number;
  message: string;
  /** It covers the whole file, so no budget of single uses can pay for it. */
  fileWide?: boolean;
  /** Worked out from types: the learner wrote no forbidden word. */
  inferred?: true;
  /** It costs nothing, unless the kata forbids its rule. */
  warning?: true;
}

export function findingAt(node: Node, rule: Rule, message: string): Finding {
  return { rule, file: node.getSourceFile(), start: node.getStart(), end: node.end, message };
}
