import * as ts from 'typescript/ast';
import { groupBy } from '../../support/lists.js';
import { closest, descendants, hasModifier } from '../compiler/syntax.js';

export type Declared =
  ts.VariableDeclaration | ts.ParameterDeclaration | ts.FunctionDeclaration | ts.BindingElement | ts.ClassDeclaration;
export type FunctionNode =
  | ts.FunctionDeclaration
  | ts.FunctionExpression
  | ts.ArrowFunction
  | ts.MethodDeclaration
  | ts.ConstructorDeclaration
  | ts.GetAccessorDeclaration
  | ts.SetAccessorDeclaration;

export const isFunction = (node: ts.Node): node is FunctionNode =>
  [
    ts.isFunctionDeclaration,
    ts.isFunctionExpression,
    ts.isArrowFunction,
    ts.isMethodDeclaration,
    ts.isConstructorDeclaration,
    ts.isGetAccessorDeclaration,
    ts.isSetAccessorDeclaration,
  ].some((is) => is(node));

export const functionAround = (node: ts.Node): FunctionNode | undefined => closest(node.parent, isFunction);
export const isAsync = (node: ts.Node | undefined): boolean =>
  node !== undefined && hasModifier(node, ts.SyntaxKind.AsyncKeyword);
export const isGenerator = (node: FunctionNode): boolean => 'asteriskToken' in node && node.asteriskToken !== undefined;
export const isCollectionLiteral = (node: ts.Node): boolean =>
  ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node);
export const isNameOrProperty = (node: ts.Node): boolean =>
  ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
export const contains = (outer: ts.Node, inner: ts.Node): boolean => outer.pos <= inner.pos && inner.end <= outer.end;
export const operatorOf = (node: ts.Node | undefined): string =>
  node && ts.isBinaryExpression(node) ? node.operatorToken.getText() : '';

export function unwrapped(node: ts.Node): ts.Node {
  return ts.isParenthesizedExpression(node) ? unwrapped(node.expression) : node;
}

/** The `a` of `a.b[0]`. */
export function rootOf(node: ts.Node): ts.Node {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node) ? rootOf(node.expression) : node;
}

/** The call, if the node is what is called. */
export function callOf(node: ts.Node): ts.CallExpression | undefined {
  return node.parent && ts.isCallExpression(node.parent) && node.parent.expression === node ? node.parent : undefined;
}

/** The access `a.b`, if the node is its `b`. */
export function accessOf(node: ts.Node): ts.PropertyAccessExpression | undefined {
  return node.parent && ts.isPropertyAccessExpression(node.parent) && node.parent.name === node
    ? node.parent
    : undefined;
}

export interface MethodCall {
  call: ts.CallExpression;
  receiver: ts.Expression;
  method: string;
}

export function methodCall(node: ts.Node | undefined): MethodCall | undefined {
  if (!node || !ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  return { call: node, receiver: node.expression.expression, method: node.expression.name.text };
}

const isDeclared = (node: ts.Node): node is Declared =>
  [
    ts.isVariableDeclaration,
    ts.isParameterDeclaration,
    ts.isFunctionDeclaration,
    ts.isBindingElement,
    ts.isClassDeclaration,
  ].some((is) => is(node));

const isScope = (node: ts.Node): node is ts.Node =>
  [
    isFunction,
    ts.isBlock,
    ts.isSourceFile,
    ts.isForStatement,
    ts.isForInStatement,
    ts.isForOfStatement,
    ts.isCatchClause,
  ].some((is) => is(node));

const declarationsByName = new WeakMap<ts.Node[], Map<string | undefined, Declared[]>>();

/** Indexed once for a file, as every name in it may be looked up. */
export function declarationsNamed(name: string, nodes: ts.Node[]): Declared[] {
  const index =
    declarationsByName.get(nodes) ??
    groupBy(nodes.filter(isDeclared), (node) => (node.name && ts.isIdentifier(node.name) ? node.name.text : undefined));
  declarationsByName.set(nodes, index);
  return index.get(name) ?? [];
}

/** What a name refers to in its own file, by syntax alone. `nodes` has parents first. */
export function declarationOf(name: ts.Node, nodes: ts.Node[]): Declared | undefined {
  if (!ts.isIdentifier(name)) return undefined;
  return declarationsNamed(name.text, nodes).findLast((node) => contains(closest(node.parent, isScope) ?? node, name));
}

/** The mentions of a variable after its declaration, in the order of the text. */
export const usesOf = (declared: ts.VariableDeclaration, nodes: ts.Node[]): ts.Node[] => {
  const name = declared.name.getText();
  return nodes
    .filter(
      (each) =>
        ts.isIdentifier(each) &&
        each.pos >= declared.end &&
        each.text === name &&
        contains(closest(declared, isScope) ?? each, each),
    )
    .sort((a, b) => a.pos - b.pos);
};

/** The expression that a variable was given, or the node itself. */
export function originOf(node: ts.Node, nodes: ts.Node[]): ts.Node {
  const declared = declarationOf(unwrapped(node), nodes);
  return unwrapped(
    declared && ts.isVariableDeclaration(declared) && declared.initializer ? declared.initializer : node,
  );
}

/** Why a test of this value would tell the compiler nothing about its next use. Undefined if it would. */
export function whyUnnarrowable(value: ts.Node, nodes: ts.Node[]): string | undefined {
  const node = unwrapped(value);
  if (ts.isCallExpression(node)) return 'A call cannot be narrowed';
  if (ts.isPropertyAccessExpression(node)) return whyUnnarrowable(node.expression, nodes);
  if (!ts.isElementAccessExpression(node)) return undefined;
  const index = node.argumentExpression;
  const scope = closest(declarationOf(index, nodes)?.parent, isScope);
  const changes = (each: ts.Node): boolean =>
    ts.isIdentifier(each) &&
    each.text === index.getText() &&
    (/^(\+\+|--)\w+$|^\w+(\+\+|--)$/.test(each.parent.getText()) ||
      (/^[^=!<>]*=$/.test(operatorOf(each.parent)) && each.pos === each.parent.pos));
  const isFixed =
    ts.isLiteralExpression(index) || (ts.isIdentifier(index) && !(scope && descendants(scope).some(changes)));
  return isFixed ? whyUnnarrowable(node.expression, nodes) : 'An item at an index that can change cannot be narrowed';
}

/** The `for...in` loop whose variable this is. */
export function keyLoopOf(node: ts.Node, nodes: ts.Node[]): ts.ForInStatement | undefined {
  const loop = declarationOf(node, nodes)?.parent.parent;
  return loop && ts.isForInStatement(loop) ? loop : undefined;
}

/** Whether a class or a function around the node has type parameters. */
export const isInGeneric = (node: ts.Node): boolean =>
  closest(
    node,
    (each): each is ts.Node => (isFunction(each) || ts.isClassDeclaration(each)) && !!each.typeParameters,
  ) !== undefined;

/** Whether the node decides a branch, a loop or a search, alone or as part of a longer test. */
export function isCondition(node: ts.Node): boolean {
  const { parent } = node;
  if (
    ts.isParenthesizedExpression(parent) ||
    ts.isPrefixUnaryExpression(parent) ||
    /^(&&|\|\|)$/.test(operatorOf(parent))
  )
    return isCondition(parent);
  if (ts.isArrowFunction(parent))
    return /^(filter|some|every|find\w*)$/.test(methodCall(parent.parent)?.method ?? '') && parent.body === node;
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  return (ts.isIfStatement(parent) || ts.isWhileStatement(parent)) && parent.expression === node;
}

export const lineOf = (node: ts.Node): number =>
  node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;

const isLoose = (node: ts.Node): boolean =>
  [
    ts.isBinaryExpression,
    ts.isConditionalExpression,
    ts.isArrowFunction,
    ts.isAwaitExpression,
    ts.isAsExpression,
    ts.isPrefixUnaryExpression,
  ].some((is) => is(node));

/** Its text, safe beside any operator. */
export const operand = (node: ts.Node): string => (isLoose(node) ? `(${node.getText()})` : node.getText());

/** Text with an operator in it, made safe to stand where `node` does. */
export function inPlaceOf(node: ts.Node, text: string): string {
  const { parent } = node;
  const isHead =
    (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent) || ts.isCallExpression(parent)) &&
    parent.expression === node;
  const binds =
    isHead ||
    ts.isPrefixUnaryExpression(parent) ||
    (ts.isBinaryExpression(parent) && !/^(&&|\|\||[-+]?=)$/.test(operatorOf(parent)));
  return binds ? `(${text})` : text;
}
