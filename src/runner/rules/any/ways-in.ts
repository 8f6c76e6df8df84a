import { isCallOrNewExpression, isIdentifier, isStringLiteral, type Node, SyntaxKind } from 'typescript/ast';
import type { Subject } from '../finding.js';
import { annotationOf } from './places.js';

// Most files have no way in for `any`, and the syntax says so without a question to the compiler.

const NAMES =
  /^(JSON|eval|\w*Function|function|Reflect|Object|I?[aA]rguments|globalThis|isArray|catch|then|reason|errors|constructor|PropertyDescriptor)$/;
const HARMLESS = /^(JSON\.stringify|Object\.(keys|freeze|is|hasOwn|groupBy))$/;
const TYPE_LOOKUPS = new Set([SyntaxKind.AnyKeyword, SyntaxKind.TypeQuery]);

function isWayIn(node: Node): boolean {
  if (isIdentifier(node) || isStringLiteral(node)) {
    const { parent } = node;
    return NAMES.test(node.text) && !(HARMLESS.test(parent.getText()) && isCallOrNewExpression(parent.parent));
  }
  if (isCallOrNewExpression(node)) {
    const maker = isIdentifier(node.expression) ? node.expression.text : '';
    const isRaw = maker === 'Array' || (/^(Weak)?Map$/.test(maker) && !node.arguments?.length);
    return isRaw && !node.typeArguments && !annotationOf(node.parent);
  }
  if (node.kind === SyntaxKind.InstanceOfKeyword) return !/(Error|Date|RegExp)$/.test(node.parent.getText());
  return TYPE_LOOKUPS.has(node.kind) || (node.kind === SyntaxKind.IndexedAccessType && /['"]/.test(node.getText()));
}

export function mayHoldAny({ kata, file, nodes }: Subject): boolean {
  const { given, packages } = kata.files;
  const mayLendAny = (source: string): boolean => /\b(any|JSON\.parse|Function)\b/.test(source);
  const isJavaScript = (name: string): boolean => name.endsWith('.js') && !(name.replace(/js$/, 'd.ts') in given);
  const mayImportAny =
    packages !== undefined || Object.entries(given).some(([name, source]) => isJavaScript(name) || mayLendAny(source));
  return (mayImportAny && file.imports.length > 0) || nodes.some(isWayIn);
}
