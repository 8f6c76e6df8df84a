import {
  isCallOrNewExpression,
  isExpression,
  isIdentifier,
  isLiteralExpression,
  isPropertyAccessExpression,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import { type Checker, SymbolFlags, type Type, TypeFlags, TypeFormatFlags } from 'typescript/async';
import { LIBRARY_FOLDER } from '../../compiler/library.js';
import type { Subject } from '../finding.js';

/** Where a name is declared, and the type that it has there. */
export interface Declared {
  /** Only for a name from the same file. */
  node: Node | undefined;
  owner: 'learner' | 'library' | 'other';
  type: Type;
  text: string;
}

/** What the compiler says of a file. A value is loose when its type has `any` in it. */
export interface Facts {
  typeOf(node: Node): Type | undefined;
  textOf(node: Node): string;
  isLoose(node: Node): boolean;
  declared: Map<Node, Declared>;
}

export const TYPE_NAMES: ReadonlySet<SyntaxKind> = new Set([
  SyntaxKind.TypeReference,
  SyntaxKind.IndexedAccessType,
  SyntaxKind.TypeQuery,
  SyntaxKind.ImportType,
  SyntaxKind.ExpressionWithTypeArguments,
]);

export const mentionsAny = (text: string): boolean => /(?<![\w$.])any(?![\w$]|\??:|\()/.test(text);

export async function printType(checker: Checker, type: Type): Promise<string> {
  if (type.isErrorType()) return 'error';
  const text = await checker.typeToString(type, undefined, TypeFormatFlags.InTypeAlias | TypeFormatFlags.NoTruncation);
  return text.replace(/"(?:[^"\\]|\\.)*"|`[^`]*`/g, 'string');
}

const SAYS_NOTHING_OF_ANY = TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.Undefined | TypeFlags.Void;

/** Two round trips for a file with no loose value. */
export async function gatherFacts(subject: Subject): Promise<Facts> {
  const { nodes, checker } = subject;
  const printed = new Map<number, Promise<string>>();
  const print = (type: Type): Promise<string> | string => {
    if (type.flags & SAYS_NOTHING_OF_ANY) return '';
    const text = printed.get(type.id) ?? printType(checker, type);
    printed.set(type.id, text);
    return text;
  };
  const asked = nodes.filter(hasTypeOfItsOwn);
  const types = asked.length > 0 ? await checker.getTypeAtLocation(asked) : [];
  const texts = await Promise.all(types.map(print));
  const indexOf = new Map(asked.map((node, index) => [node, index]));
  const loose = new Set(asked.filter((_, index) => mentionsAny(texts[index] ?? '')));

  const named = [...loose].map((node) => (isCallOrNewExpression(node) ? node.expression : node));
  const declared = await Promise.all(
    named.map(async (node): Promise<[Node, Declared][]> => {
      const found = await declarationOf(subject, node);
      return found ? [[node, { ...found, text: await print(found.type) }]] : [];
    }),
  );
  return {
    typeOf: (node) => types[indexOf.get(node) ?? -1],
    textOf: (node) => texts[indexOf.get(node) ?? -1] ?? '',
    isLoose: (node) => loose.has(node),
    declared: new Map(declared.flat()),
  };
}

function hasTypeOfItsOwn(node: Node): boolean {
  const { parent } = node;
  if (TYPE_NAMES.has(node.kind)) return node.getText() !== 'const';
  if (!parent || isLiteralExpression(node) || TYPE_NAMES.has(parent.kind)) return false;
  if (isCallOrNewExpression(parent) && parent.expression === node)
    return !isIdentifier(node) && !isPropertyAccessExpression(node) && isExpression(node);
  if (isPropertyAccessExpression(parent) && parent.name === node) return false;
  return isExpression(node) || node.kind === SyntaxKind.PrivateIdentifier;
}

async function declarationOf(
  { checker, name, names, pathOf }: Subject,
  node: Node,
): Promise<Omit<Declared, 'text'> | undefined> {
  if (!isIdentifier(node) && !isPropertyAccessExpression(node)) return undefined;
  let symbol = await (node.parent.kind === SyntaxKind.ShorthandPropertyAssignment
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node));
  if (symbol && symbol.flags & SymbolFlags.Alias) symbol = await checker.getAliasedSymbol(symbol);
  if (!symbol) return undefined;
  const handle = symbol.valueDeclaration;
  const path = handle?.path ?? '';
  const isLearners = names.some((own) => pathOf(own) === path);
  return {
    node: path === pathOf(name) ? await handle?.resolve() : undefined,
    owner: isLearners ? 'learner' : path.startsWith(LIBRARY_FOLDER) ? 'library' : 'other',
    type: await checker.getTypeOfSymbol(symbol),
  };
}
