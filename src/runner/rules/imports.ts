import {
  isCallExpression,
  isExportDeclaration,
  isExternalModuleReference,
  isImportDeclaration,
  isImportTypeNode,
  isLiteralTypeNode,
  isStringLiteralLikeNode,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import { moduleNameOf } from '../sandbox/protocol.js';
import { type Finding, findingAt, type Subject } from './finding.js';

export function findForeignImports({ kata, nodes }: Subject): Finding[] {
  const given = [...new Set(Object.keys(kata.files.given).map((name) => moduleNameOf(`./${name}`)))];
  const message =
    given.length > 0
      ? `Only the given files may be imported: ${given.map((name) => `./${name}`).join(', ')}.`
      : 'This kata has no given files, so nothing may be imported.';
  return nodes
    .flatMap((node) => specifierOf(node) ?? [])
    .filter((specifier) => !isStringLiteralLikeNode(specifier) || !given.includes(moduleNameOf(specifier.text)))
    .map((specifier) => findingAt(specifier, 'import', message));
}

function specifierOf(node: Node): Node | undefined {
  if (isImportDeclaration(node) || isExportDeclaration(node)) return node.moduleSpecifier;
  if (isExternalModuleReference(node)) return node.expression;
  if (isImportTypeNode(node)) return isLiteralTypeNode(node.argument) ? node.argument.literal : node.argument;
  if (isCallExpression(node) && node.expression.kind === SyntaxKind.ImportKeyword) return node.arguments[0];
  return undefined;
}
