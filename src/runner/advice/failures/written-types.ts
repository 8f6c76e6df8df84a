import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { splitList } from '../java-types.js';
import { declarationOf, methodCall, operatorOf, unwrapped } from '../tree.js';
import type { Failing } from './failing.js';

const MAX_DEPTH = 6;

/** A type without its alias or its `readonly`. A type parameter stands for its constraint, and a union for nothing. */
function plain(type: string, nodes: ts.Node[], depth = 0): string {
  const alias = nodes.filter(ts.isTypeAliasDeclaration).find(({ name }) => name.text === type);
  const bound = nodes.filter(ts.isTypeParameterDeclaration).find(({ name }) => name.text === type)?.constraint;
  const meant = alias?.type ?? bound;
  if (meant && depth < MAX_DEPTH) return plain(meant.getText(), nodes, depth + 1);
  if (/\||=>/.test(type.replace(/[<({].*[>)}]/s, ''))) return '';
  return type
    .replace(/^readonly /, '')
    .replace(/^(?:Readonly)?Array<(.*)>$/, '$1[]')
    .replace(/^Readonly<(.*)>$/, '$1')
    .replace(/^Readonly(?=Map|Set)/, '');
}

/** What a lookup in an array, a `Record` or a Map gives. */
function itemOf(type: string): string {
  if (type.endsWith('[]')) return type.slice(0, -2);
  const [, pair] = /^(?:Record|Map)<(.*)>$/s.exec(type) ?? [];
  return (pair ? splitList(pair)[1] : /^\{[^:]*\[\w+: string\]: (.*?);?\s*\}$/s.exec(type)?.[1]) ?? '';
}

function memberOf(
  { expression, name }: ts.PropertyAccessExpression,
  owner: string,
  nodes: ts.Node[],
): ts.PropertyDeclaration | ts.PropertySignatureDeclaration | undefined {
  const members =
    expression.getText() === 'this'
      ? closest(expression, ts.isClassDeclaration)?.members.filter(ts.isPropertyDeclaration)
      : nodes
          .filter(ts.isInterfaceDeclaration)
          .find((each) => each.name.text === owner)
          ?.members.filter(ts.isPropertySignatureDeclaration);
  return members?.find((each) => each.name.getText() === name.text && !/^[^:=]*\?/.test(each.getText()));
}

/** A value's type as far as the file spells it out, or ''. The compiler has moved on by now. */
export function writtenType(value: ts.Node, failing: Failing, depth = 0): string {
  const { nodes } = failing.source;
  const node = unwrapped(value);
  const typeOf = (each: ts.Node | undefined): string =>
    each && depth < MAX_DEPTH ? writtenType(each, failing, depth + 1) : '';
  if (ts.isStringLiteral(node) || ts.isTemplateExpression(node)) return 'string';
  if (ts.isNumericLiteral(node)) return 'number';
  if (ts.isObjectLiteralExpression(node)) return '{}';
  if (ts.isAsExpression(node) && node.type.getText() === 'const') return typeOf(node.expression);
  if (ts.isBinaryExpression(node)) return operatorOf(node) === '??' ? typeOf(node.left) || typeOf(node.right) : '';
  if (ts.isNewExpression(node))
    return plain(
      `${node.expression.getText()}<${node.typeArguments?.map((each) => each.getText()).join(', ') ?? ''}>`,
      nodes,
    );
  if (ts.isArrayLiteralExpression(node)) {
    const [first] = node.elements;
    return first && ts.isSpreadElement(first)
      ? (/^.*\[\]$/.exec(typeOf(first.expression))?.[0] ?? '?[]')
      : `${typeOf(first) || '?'}[]`;
  }
  if (ts.isElementAccessExpression(node)) return plain(itemOf(typeOf(node.expression)), nodes);
  const { method = '', receiver, call } = methodCall(node) ?? {};
  if (/^(slice|filter|concat|toReversed|toSorted)$/.test(method)) return typeOf(receiver);
  if (
    /^(map|split)$/.test(method) ||
    /^(Object\.(keys|values|entries)|Array\.from)$/.test(call?.expression.getText() ?? '')
  )
    return '?[]';
  const declared = ts.isPropertyAccessExpression(node)
    ? memberOf(node, typeOf(node.expression), nodes)
    : declarationOf(node, nodes);
  if (
    !declared ||
    ts.isFunctionDeclaration(declared) ||
    ts.isClassDeclaration(declared) ||
    ts.isBindingElement(declared)
  )
    return '';
  return declared.type ? plain(declared.type.getText(), nodes) : typeOf(declared.initializer);
}
