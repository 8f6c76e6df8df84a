import { DiagnosticCategory, flattenDiagnosticMessage, type Diagnostic as NativeDiagnostic } from 'typescript/async';
import { shorten } from '../../support/text.js';
import type { Diagnostic } from '../verdict.js';
import type { Compilation } from './programs.js';

export interface CompileError extends Diagnostic {
  offset: number;
}

const MAX_MESSAGE_LENGTH = 2000;

/** Like tsc, reports type errors only once the file parses. */
export async function compileErrors(
  { program, pathOf }: Compilation,
  name: string,
): Promise<{ errors: CompileError[]; parses: boolean }> {
  const path = pathOf(name);
  const [syntactic, semantic] = await Promise.all([
    program.getSyntacticDiagnostics(path),
    program.getSemanticDiagnostics(path),
  ]);
  const parses = syntactic.length === 0;
  const errors = (parses ? semantic : syntactic).filter(({ category }) => category === DiagnosticCategory.Error);
  return {
    errors: errors.map((error) => toCompileError(error, name, pathOf(''))).sort((a, b) => a.offset - b.offset),
    parses,
  };
}

function toCompileError(diagnostic: NativeDiagnostic, file: string, root: string): CompileError {
  const message = flattenDiagnosticMessage(diagnostic, '\n').replaceAll(root, './');
  return {
    file,
    line: (diagnostic.startPosition?.line ?? 0) + 1,
    column: (diagnostic.startPosition?.character ?? 0) + 1,
    length: diagnostic.end - diagnostic.pos,
    code: diagnostic.code,
    message: shorten(message, MAX_MESSAGE_LENGTH),
    offset: diagnostic.pos,
  };
}

export function toDiagnostic({ offset: _, ...diagnostic }: CompileError): Diagnostic {
  return diagnostic;
}
