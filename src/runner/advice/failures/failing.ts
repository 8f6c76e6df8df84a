import type * as ts from 'typescript/ast';
import type { Kata } from '../../../kata/kata.js';
import type { FileTree } from '../../compiler/parsed.js';
import type { TestResult } from '../../verdict.js';
import { type Edit, type Span, spanOf, type Tip } from '../tip.js';

/** A file of an attempt that fails: by its tests or, with none in `failed`, by a compile error. */
export interface Failing {
  kata: Kata;
  source: FileTree;
  failed: TestResult[];
  /** The type of a value in plain form; see plain-types.ts. */
  typeOf(value: ts.Node): string;
}

export type Found = Tip & { at: Span };

/** Is asked about every node. It speaks only where the code is all but certainly not what was meant. */
export type Suspect = (node: ts.Node, failing: Failing) => Found | undefined | false;

export const found = (node: ts.Node, message: string, edits?: Edit[]): Found => ({ message, at: spanOf(node), edits });

/** Whether some failed test tells of this. */
export const tells = ({ failed }: Failing, pattern: RegExp): boolean =>
  failed.some(({ message = '', received = '' }) => pattern.test(`${message}\n${received}`));

/** Whether it is the types that fail, in the file itself or in a test. */
export const failsOnTypes = (failing: Failing): boolean =>
  failing.failed.length === 0 || tells(failing, /does not compile|type should|your types accept it/);
