import type { Node, SourceFile } from 'typescript/ast';
import type { Checker } from 'typescript/async';
import type { Kata } from '../../kata/kata.js';
import type { Rule } from '../verdict.js';

/** One of the learner's files, as every rule sees it. */
export interface Subject {
  kata: Kata;
  name: string;
  /** The names of all the learner's files. */
  names: string[];
  file: SourceFile;
  nodes: Node[];
  checker: Checker;
}

export interface Finding {
  rule: Rule;
  start: number;
  end: number;
  message: string;
  /** It covers the whole file, so no budget of single uses can pay for it. */
  fileWide?: boolean;
}

export function findingAt(node: Node, rule: Rule, message: string): Finding {
  return { rule, start: node.getStart(), end: node.end, message };
}
