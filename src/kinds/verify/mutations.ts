import * as ast from 'typescript/ast';
import { type Node, SyntaxKind } from 'typescript/ast';
import { closest, descendants, hasModifier, isExported } from '../../runner/compiler/syntax.js';

export interface Mutation {
  start: number;
  end: number;
  replacement: string;
}

const OPERATOR_SWAPS: Record<string, string> = {
  '<': '<=',
  '<=': '<',
  '>': '>=',
  '>=': '>',
  '===': '!==',
  '!==': '===',
  '==': '!=',
  '!=': '==',
  '&&': '||',
  '||': '&&',
  '+': '-',
  '-': '+',
  '*': '/',
  '/': '*',
  '%': '*',
  '+=': '-=',
  '-=': '+=',
};
const STEP_SWAPS = new Map([
  [SyntaxKind.PlusPlusToken, '--'],
  [SyntaxKind.MinusMinusToken, '++'],
]);
const LITERAL_SWAPS = new Map([
  ['0', '1'],
  ['1', '0'],
  ['true', 'false'],
  ['false', 'true'],
]);
const IN_PLACE_METHODS = new Map([
  ['toSorted', 'sort'],
  ['toReversed', 'reverse'],
]);
const COPYING_CALLS = /^(Array\.from|structuredClone|Map|Set)$/;

const replace = (node: Node, replacement: string): Mutation => ({ start: node.getStart(), end: node.end, replacement });

/** Small changes to a reference, each of which good tests would notice. In source order. */
export function mutationsOf(file: ast.SourceFile): Mutation[] {
  return descendants(file)
    .flatMap((node) => [
      ...(closest(node, ast.isTypeNode) ? [] : [...operators(node), ...conditions(node), ...drops(node)]),
      ...(isInExportedType(node) ? [...widenings(node), ...loosenings(node)] : []),
    ])
    .sort((a, b) => a.start - b.start);
}

function operators(node: Node): Mutation[] {
  if (ast.isBinaryExpression(node)) {
    const swapped = OPERATOR_SWAPS[node.operatorToken.getText()];
    return swapped ? [replace(node.operatorToken, swapped)] : [];
  }
  if (ast.isPrefixUnaryExpression(node) || ast.isPostfixUnaryExpression(node)) {
    const swapped = STEP_SWAPS.get(node.operator);
    if (swapped) return [replace(node, node.getText().replace(/^(\+\+|--)|(\+\+|--)$/, swapped))];
    return node.operator === SyntaxKind.ExclamationToken ? [replace(node, node.operand.getText())] : [];
  }
  const swapped = ast.isNumericLiteral(node) || ast.isBooleanLiteral(node) ? LITERAL_SWAPS.get(node.getText()) : '';
  return swapped ? [replace(node, swapped)] : [];
}

function conditions(node: Node): Mutation[] {
  const condition = ast.isIfStatement(node) ? node.expression : ast.isConditionalExpression(node) && node.condition;
  if (!condition) return [];
  // The test stays in place, so that the branch keeps its narrowed types and still compiles.
  const text = `(${condition.getText()})`;
  return [replace(condition, `${text} && Boolean(0)`), replace(condition, `${text} || Boolean(1)`)];
}

/** Dropped statements and dropped copies. */
function drops(node: Node): Mutation[] {
  if (ast.isExpressionStatement(node) || ast.isBreakOrContinueStatement(node)) return [replace(node, ';')];
  if (ast.isArrayLiteralExpression(node) || ast.isObjectLiteralExpression(node)) {
    const [only, ...others] = ast.isArrayLiteralExpression(node) ? node.elements : node.properties;
    const isCopy = only && others.length === 0 && (ast.isSpreadElement(only) || ast.isSpreadAssignment(only));
    return isCopy ? [replace(node, only.expression.getText())] : [];
  }
  if (!ast.isCallOrNewExpression(node)) return [];
  const [argument, ...others] = node.arguments ?? [];
  const callee = node.expression;
  if (argument && others.length === 0 && COPYING_CALLS.test(callee.getText())) {
    return [replace(node, argument.getText())];
  }
  if (!ast.isPropertyAccessExpression(callee)) return [];
  const inPlace = IN_PLACE_METHODS.get(callee.name.text);
  if (inPlace) return [replace(callee.name, inPlace)];
  return callee.name.text === 'slice' ? [replace(node, callee.expression.getText())] : [];
}

/** What a caller can see: not bodies, private members, or the signature that implements overloads. */
function isInExportedType(node: Node): boolean {
  if (ast.isBlock(node) || ast.isSourceFile(node) || isPrivate(node) || implementsOverloads(node)) return false;
  return isExported(node) || isInExportedType(node.parent);
}

function isPrivate(node: Node): boolean {
  if (ast.isClassElement(node) && node.forEachChild(ast.isPrivateIdentifier)) return true;
  const isHidden = hasModifier(node, SyntaxKind.PrivateKeyword) || hasModifier(node, SyntaxKind.ProtectedKeyword);
  return isHidden && !ast.isParameterDeclaration(node);
}

function implementsOverloads(node: Node): boolean {
  if (!(ast.isFunctionDeclaration(node) || ast.isMethodDeclaration(node)) || !node.body) return false;
  const isOverload = (other: Node): boolean =>
    (ast.isFunctionDeclaration(other) || ast.isMethodDeclaration(other)) &&
    !other.body &&
    other.name?.getText() === node.name?.getText();
  return node.parent.forEachChild(isOverload) ?? false;
}

function widenings(node: Node): Mutation[] {
  const isTyped =
    ast.isSignatureDeclaration(node) ||
    ast.isParameterDeclaration(node) ||
    ast.isVariableOrPropertyDeclaration(node) ||
    ast.isPropertySignatureDeclaration(node) ||
    ast.isTypeAliasDeclaration(node) ||
    ast.isMappedTypeNode(node);
  const types = ast.isConditionalTypeNode(node) ? [node.trueType, node.falseType] : isTyped ? [node.type] : [];
  return types.flatMap((type) =>
    type && !/^(unknown|void|any)$/.test(type.getText()) ? [replace(type, 'unknown')] : [],
  );
}

function loosenings(node: Node): Mutation[] {
  if (node.kind === SyntaxKind.ReadonlyKeyword) {
    const isPrivateField =
      ast.isParameterDeclaration(node.parent) && /^(private|protected)/.test(node.parent.getText());
    return isPrivateField ? [] : [replace(node, '')];
  }
  if (ast.isTypeOperatorNode(node) && node.operator === SyntaxKind.ReadonlyKeyword) {
    return [replace(node, node.type.getText())];
  }
  if (ast.isTypeParameterDeclaration(node) && node.constraint && !ast.isMappedTypeNode(node.parent)) {
    return [{ start: node.name.end, end: node.constraint.end, replacement: '' }];
  }
  if (!ast.isTypeReferenceNode(node)) return [];
  const name = node.typeName.getText();
  if (/^Readonly(Array|Map|Set)$/.test(name)) return [replace(node.typeName, name.replace('Readonly', ''))];
  const [inner] = node.typeArguments ?? [];
  return inner && /^(Readonly|NoInfer)$/.test(name) ? [replace(node, `(${inner.getText()})`)] : [];
}
