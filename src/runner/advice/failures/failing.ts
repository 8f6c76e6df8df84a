import * as ts from 'typescript/ast';
import type { Kata } from '../../../kata/kata.js';
import type { ParsedFile } from '../../compiler/parsed.js';
import { closest } from '../../compiler/syntax.js';
import type { TestResult } from '../../verdict.js';
import { type Edit, type Span, spanOf, type Tip } from '../tip.js';
import { declarationOf, methodCall, unwrapped } from '../tree.js';

/** A file that compiles, in an attempt that fails tests. */
export interface Failing {
  kata: Kata;
  source: ParsedFile;
  failed: TestResult[];
}

export type Found = Tip & { at: Span };

/** Is asked about every node. It speaks only where the code is all but certainly not what was meant. */
export type Suspect = (node: ts.Node, failing: Failing) => Found | undefined | false;

export const found = (node: ts.Node, message: string, edits?: Edit[]): Found => ({ message, at: spanOf(node), edits });

/** Whether some failed test tells of this. */
export const tells = ({ failed }: Failing, pattern: RegExp): boolean =>
  failed.some(({ message = '', received = '' }) => pattern.test(`${message}\n${received}`));

/** A value's type as far as the file spells it out, or ''. The compiler has moved on by now. */
export function writtenType(value: ts.Node, failing: Failing, depth = 0): string {
  const node = unwrapped(value);
  const typeOf = (each: ts.Node | undefined): string =>
    each && depth < 5 ? writtenType(each, failing, depth + 1) : '';
  if (ts.isStringLiteral(node) || ts.isTemplateExpression(node)) return 'string';
  if (ts.isNumericLiteral(node)) return 'number';
  if (ts.isObjectLiteralExpression(node)) return '{}';
  if (ts.isNewExpression(node))
    return `${node.expression.getText()}<${node.typeArguments?.[0]?.getText() ?? ''}>`.replace(/^Array<(.*)>$/, '$1[]');
  if (ts.isArrayLiteralExpression(node)) {
    const [first] = node.elements;
    return first && ts.isSpreadElement(first)
      ? (/^.*\[\]$/.exec(typeOf(first.expression))?.[0] ?? '?[]')
      : `${typeOf(first) || '?'}[]`;
  }
  const { method = '', receiver } = methodCall(node) ?? {};
  if (/^(slice|filter|concat|toReversed|toSorted)$/.test(method)) return typeOf(receiver);
  if (/^(map|split)$/.test(method)) return '?[]';
  const isField = ts.isPropertyAccessExpression(node) && node.expression.getText() === 'this';
  const declared = isField
    ? closest(node, ts.isClassDeclaration)
        ?.members.filter(ts.isPropertyDeclaration)
        .find(({ name }) => name.getText() === node.name.text)
    : declarationOf(node, failing.source.nodes);
  if (
    !declared ||
    ts.isFunctionDeclaration(declared) ||
    ts.isClassDeclaration(declared) ||
    ts.isBindingElement(declared)
  )
    return '';
  return (
    declared.type
      ?.getText()
      .replace(/^readonly /, '')
      .replace(/^(?:Readonly)?Array<(.*)>$/, '$1[]')
      .replace(/^Readonly(?=Map|Set)/, '') ?? typeOf(declared.initializer)
  );
}
