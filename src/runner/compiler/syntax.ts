import { type Node, type SourceFile, SyntaxKind } from 'typescript/ast';
import type { Compilation } from './programs.js';

export async function syntaxTree({ program, pathOf }: Compilation, name: string): Promise<SourceFile> {
  // The API sends requests that are made together as one, unless a tree is among them: then it waits for each in turn.
  await new Promise(setImmediate);
  const file = await program.getSourceFile(pathOf(name));
  if (!file) throw new Error(`${name} is not in the program.`);
  return file;
}

/** A node and all below it, parents first. Not recursive: the code may be nested very deeply. */
export function descendants(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  return nodes;
}

export function hasModifier(node: Node, kind: SyntaxKind): boolean {
  return node.getModifiers()?.some((modifier) => modifier.kind === kind) ?? false;
}

export function isExported(node: Node): boolean {
  return hasModifier(node, SyntaxKind.ExportKeyword);
}

export function closest<T extends Node>(node: Node | undefined, matches: (node: Node) => node is T): T | undefined {
  let current = node;
  while (current && !matches(current)) current = current.parent;
  return current;
}
