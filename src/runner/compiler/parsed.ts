import type { Node, SourceFile } from 'typescript/ast';
import { type CompileError, compileErrors } from './diagnostics.js';
import type { Compilation } from './programs.js';
import { descendants, syntaxTree } from './syntax.js';

export interface FileTree {
  name: string;
  file: SourceFile;
  nodes: Node[];
}

/** One of the learner's files, as the compiler found it. */
export interface ParsedFile extends FileTree {
  errors: CompileError[];
  parses: boolean;
}

export async function parseFile(compilation: Compilation, name: string): Promise<ParsedFile> {
  const [found, file] = await Promise.all([compileErrors(compilation, name), syntaxTree(compilation, name)]);
  return { name, file, nodes: descendants(file), ...found };
}
