import { isTypeAliasDeclaration, isTypeReferenceNode, type Node } from 'typescript/ast';
import { type Checker, TypeFormatFlags } from 'typescript/async';
import { shorten } from '../support/text.js';
import type { ParsedFile } from './compiler/parsed.js';
import type { TypeQuery } from './verdict.js';

const QUERY = /^\s*\/\/\s*\^\?/;
const MAX_QUERIES = 20;
const MAX_LENGTH = 1000;

/** For each `// ^?`, the type of what stands above its caret, as in the TypeScript playground. */
export async function answerTypeQueries(checker: Checker, files: ParsedFile[]): Promise<TypeQuery[]> {
  const asked = files.filter(({ file }) => file.text.includes('^?')).flatMap(queriesIn);
  return Promise.all(
    asked.slice(0, MAX_QUERIES).map(async ({ node, ...place }) => {
      // An alias is written out: its name is what the learner can see already.
      const isAlias = node && (isTypeAliasDeclaration(node.parent) || isTypeReferenceNode(node.parent));
      const flags = TypeFormatFlags.NoTruncation | (isAlias ? TypeFormatFlags.InTypeAlias : 0);
      const type = node && (await checker.typeToString(await checker.getTypeAtLocation(node), undefined, flags));
      return { ...place, type: type ? shorten(type, MAX_LENGTH) : '(nothing is above the ^)' };
    }),
  );
}

function queriesIn({ name, file, nodes }: ParsedFile): (Omit<TypeQuery, 'type'> & { node: Node | undefined })[] {
  const lines = file.text.split('\n');
  return lines.flatMap((text, index) => {
    const above = QUERY.test(text) ? lines.findLastIndex((line, at) => at < index && !QUERY.test(line)) : -1;
    if (above < 0) return [];
    const caret = text.indexOf('^');
    const start = lines.slice(0, above).reduce((length, line) => length + line.length + 1, 0);
    const end = start + (lines[above]?.length ?? 0);
    // A caret that misses a name points at the next one on the line, or else at the last.
    const names = nodes
      .filter((node) => /^[\p{L}\p{N}_$#'"`]/u.test(file.text.charAt(node.getStart())) && isLeaf(node))
      .filter((node) => node.getStart() >= start && node.getStart() < end)
      .sort((a, b) => a.pos - b.pos);
    const node = names.find((each) => each.end > start + caret) ?? names.at(-1);
    const [column, length] = node ? [node.getStart() - start, node.end - node.getStart()] : [caret, 1];
    return [{ file: name, line: above + 1, column: column + 1, length, node }];
  });
}

function isLeaf(node: Node): boolean {
  const isModifier = node.parent?.getModifiers()?.some((modifier) => modifier === node);
  return node.end > node.pos && !isModifier && !node.forEachChild(() => true);
}
