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
import { moduleOf, resolveRelative } from '../modules.js';
import { type Finding, findingAt, type Subject } from './finding.js';

export function findForeignImports({ kata, name, names, nodes }: Subject): Finding[] {
  const given = [...new Set(Object.keys(kata.files.given).map(moduleOf))];
  const isThere = (module: string): boolean =>
    given.includes(module) || names.some((own) => own !== name && moduleOf(own) === module);
  const message =
    given.length > 0
      ? `Only the given files may be imported: ${given.map((name) => `./${name}`).join(', ')}.`
      : 'This kata has no given files, so nothing may be imported.';
  return nodes
    .flatMap((node) => specifierOf(node) ?? [])
    .filter((specifier) => !isStringLiteralLikeNode(specifier) || !resolveRelative(name, specifier.text, isThere))
    .map((specifier) => findingAt(specifier, 'import', message));
}

function specifierOf(node: Node): Node | undefined {
  if (isImportDeclaration(node) || isExportDeclaration(node)) return node.moduleSpecifier;
  if (isExternalModuleReference(node)) return node.expression;
  if (isImportTypeNode(node)) return isLiteralTypeNode(node.argument) ? node.argument.literal : node.argument;
  if (isCallExpression(node) && node.expression.kind === SyntaxKind.ImportKeyword) return node.arguments[0];
  return undefined;
}
