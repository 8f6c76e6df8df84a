import { isBuiltin } from 'node:module';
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
import { SOLUTION_SPECIFIERS, scopeNote, TEST_SPECIFIERS } from '../libraries.js';
import { moduleOf, resolveRelative } from '../modules.js';
import { type Finding, findingAt, type Subject } from './finding.js';

export function findForeignImports(subject: Subject): Finding[] {
  return subject.nodes
    .flatMap((node) => specifierOf(node) ?? [])
    .flatMap((specifier) => {
      const problem = isStringLiteralLikeNode(specifier)
        ? problemWith(specifier.text, subject)
        : 'Name the module in a plain string, so that kata can see what is imported.';
      return problem ? [findingAt(specifier, 'import', problem)] : [];
    });
}

function problemWith(specifier: string, { kata, name, names, testImports = [] }: Subject): string | undefined {
  const others = [...Object.keys(kata.files.given), ...names.filter((own) => own !== name)];
  const modules = [...new Set(others.map(moduleOf))];
  const packages = [...testImports, ...(kata.files.packages?.specifiers ?? [])];
  if (packages.includes(specifier) || SOLUTION_SPECIFIERS.includes(specifier)) return undefined;
  if (resolveRelative(name, specifier, (module) => modules.includes(module))) return undefined;

  if (specifier.startsWith('.')) {
    return modules.length > 0
      ? `Only your own and the given files may be imported: ${modules.map((module) => `./${module}`).join(', ')}.`
      : 'This kata has no given files, so no file may be imported.';
  }
  const outOfScope = scopeNote(specifier);
  if (outOfScope) return outOfScope;
  if (isBuiltin(specifier)) {
    const present = SOLUTION_SPECIFIERS.filter((each) => each.startsWith('node:'));
    return `Your code runs in a sandbox, which of Node's modules has only ${present.join(', ')}.`;
  }
  if (TEST_SPECIFIERS.includes(specifier)) return 'Only tests may import this.';
  const roots = packages.filter((each) => !packages.some((root) => each.startsWith(`${root}/`)));
  return roots.length > 0
    ? `This kata does not have that package. It has ${roots.join(', ')}.`
    : 'This kata has no packages. To import a file, start its path with `./`.';
}

function specifierOf(node: Node): Node | undefined {
  if (isImportDeclaration(node) || isExportDeclaration(node)) return node.moduleSpecifier;
  if (isExternalModuleReference(node)) return node.expression;
  if (isImportTypeNode(node)) return isLiteralTypeNode(node.argument) ? node.argument.literal : node.argument;
  if (isCallExpression(node) && node.expression.kind === SyntaxKind.ImportKeyword) return node.arguments[0];
  return undefined;
}
