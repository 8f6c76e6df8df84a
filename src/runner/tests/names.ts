import {
  type Identifier,
  isIdentifier,
  isImportDeclaration,
  isPropertyAccessExpression,
  type Node,
  type SourceFile,
  SyntaxKind,
} from 'typescript/ast';
import { closest, descendants } from '../compiler/syntax.js';

// Which names a test file declares and uses, by their spelling alone.

const DECLARATIONS = new Set([
  SyntaxKind.VariableDeclaration,
  SyntaxKind.BindingElement,
  SyntaxKind.Parameter,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.EnumDeclaration,
  SyntaxKind.TypeAliasDeclaration,
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.ImportClause,
  SyntaxKind.ImportSpecifier,
  SyntaxKind.NamespaceImport,
]);

const isNameOfParent = (node: Node): boolean => Reflect.get(node.parent, 'name') === node;

export const isDeclared = (node: Identifier): boolean => DECLARATIONS.has(node.parent.kind) && isNameOfParent(node);

export function isUse(node: Identifier): boolean {
  if (isPropertyAccessExpression(node.parent)) return node.parent.expression === node;
  return (
    (!isNameOfParent(node) || node.parent.kind === SyntaxKind.ShorthandPropertyAssignment) &&
    node.parent.kind !== SyntaxKind.ImportSpecifier
  );
}

export const identifiersIn = (root: Node): Identifier[] => descendants(root).filter(isIdentifier);

/** The module that a declared name is imported from. */
export const importedFrom = (name: Node): string | undefined =>
  closest(name, isImportDeclaration)?.moduleSpecifier.getText().slice(1, -1);

/** Whether a declared name is a value of the whole module. */
export function isTopLevel(name: Identifier): boolean {
  let statement: Node = name;
  for (; statement.parent.kind !== SyntaxKind.SourceFile; statement = statement.parent) {
    if ([SyntaxKind.Block, SyntaxKind.Parameter, SyntaxKind.ForOfStatement].includes(statement.kind)) return false;
  }
  return !/^(declare|type|interface)\b/.test(statement.getText());
}

/**
 * Where `names` are used, also by way of other names: a use within a declaration that `passesOn` counts as a use of
 * what that declares, wherever that is used.
 */
export function usesOf(file: SourceFile, names: string[], passesOn: (declaration: Node) => boolean): Identifier[] {
  const all = identifiersIn(file).filter(isUse);
  const wanted = new Set(names);
  const uses: Identifier[] = [];
  for (const name of wanted) {
    for (const use of all.filter(({ text }) => text === name)) {
      let outermost: Node | undefined;
      for (let node: Node | undefined = use; node; node = node.parent)
        if (DECLARATIONS.has(node.kind) && passesOn(node)) outermost = node;
      const declared: Node | undefined = outermost && Reflect.get(outermost, 'name');
      if (declared) for (const { text } of identifiersIn(declared)) wanted.add(text);
      else uses.push(use);
    }
  }
  return uses;
}
