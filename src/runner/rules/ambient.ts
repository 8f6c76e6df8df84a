import { posix } from 'node:path';
import {
  isClassDeclaration,
  isEnumDeclaration,
  isFunctionDeclaration,
  isModuleDeclaration,
  isStringLiteral,
  isVariableStatement,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import { hasModifier } from '../compiler/syntax.js';
import { type Finding, findingAt, type Subject } from './finding.js';

/** Declarations that would change what the tests see. */
export function findAugmentations({ kata, name, file, nodes }: Subject): Finding[] {
  const foreign = file.referencedFiles.filter(
    ({ fileName }) => !Object.hasOwn(kata.files.given, posix.join(posix.dirname(name), fileName)),
  );
  const references = [...foreign, ...file.typeReferenceDirectives, ...file.libReferenceDirectives].map(
    ({ pos, end }): Finding => ({
      rule: 'ambient',
      file,
      start: pos,
      end,
      message: 'A triple-slash reference is not allowed.',
    }),
  );
  const augmentations = nodes
    .filter(isModuleDeclaration)
    .filter(({ name }) => isStringLiteral(name) || (name.text === 'global' && file.moduleAugmentations.includes(name)))
    .map(({ name }) => findingAt(name, 'ambient', 'Adding to the global scope or to another module is not allowed.'));
  return [...references, ...augmentations];
}

/** `declare const JSON: { parse<T>(text: string): T }` is a cast by another name. */
export function findDeclaredValues({ kata, nodes }: Subject): Finding[] {
  if (!kata.run) return [];
  return nodes
    .filter((node) => isValue(node) && hasModifier(node, SyntaxKind.DeclareKeyword))
    .map((node) => findingAt(node, 'ambient', '`declare` claims a value that this file does not define.'));
}

function isValue(node: Node): boolean {
  // A brand's key exists only in types.
  if (isVariableStatement(node))
    return node.declarationList.declarations.some(({ type }) => !/^unique\s+symbol$/.test(type?.getText() ?? ''));
  if (isModuleDeclaration(node)) {
    const isAugmentation = isStringLiteral(node.name) || node.name.text === 'global';
    return !isAugmentation && node.body !== undefined && holdsValue(node.body);
  }
  return isFunctionDeclaration(node) || isClassDeclaration(node) || isEnumDeclaration(node);
}

function holdsValue(body: Node): boolean {
  return isValue(body) || (body.forEachChild(isValue) ?? false);
}
