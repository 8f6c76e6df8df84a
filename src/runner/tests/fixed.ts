import { isCallExpression, isVariableDeclaration, type Node, type SourceFile, SyntaxKind } from 'typescript/ast';
import { identifiersIn, importedFrom, isDeclared, usesOf } from './names.js';
import { chainOf, type Site } from './sites.js';

const FUNCTIONS = [SyntaxKind.ArrowFunction, SyntaxKind.FunctionExpression];
const HOOK = /^(before|after|around)(All|Each)?$/;
/** A dynamic import, or a test that skips itself. */
const DECIDED_LATE = /\bimport\s*\(|\bskip\s*\((?!\s*['"`][^\n]*,)/;

/** Whether the file declares the same tests whatever the learner's code does. False when in doubt. */
export function hasFixedTests(file: SourceFile, sites: Site[]): boolean {
  const imported = identifiersIn(file).filter((name) => isDeclared(name) && importedFrom(name)?.startsWith('.'));
  const runsNothing = (declaration: Node): boolean =>
    isVariableDeclaration(declaration)
      ? !declaration.initializer || FUNCTIONS.includes(declaration.initializer.kind)
      : declaration.kind !== SyntaxKind.BindingElement && declaration.kind !== SyntaxKind.ClassDeclaration;
  const isBody = ({ kind, parent }: Node): boolean =>
    FUNCTIONS.includes(kind) &&
    isCallExpression(parent) &&
    (HOOK.test(chainOf(parent).join()) || sites.some(({ isTest, end }) => isTest && end === parent.end));
  const isLate = (node: Node | undefined): boolean =>
    node !== undefined && (isBody(node) || node.kind === SyntaxKind.TypeReference || isLate(node.parent));

  const names = imported.map(({ text }) => text);
  return (
    !DECIDED_LATE.test(file.text) &&
    usesOf(file, names, (declaration) => !isLate(declaration) && runsNothing(declaration)).every(isLate)
  );
}
