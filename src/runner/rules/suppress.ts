import { SyntaxKind } from 'typescript/ast';
import type { Finding, Subject } from './finding.js';

const LITERAL_KINDS = new Set([
  SyntaxKind.StringLiteral,
  SyntaxKind.RegularExpressionLiteral,
  SyntaxKind.NoSubstitutionTemplateLiteral,
  SyntaxKind.TemplateHead,
  SyntaxKind.TemplateMiddle,
  SyntaxKind.TemplateTail,
]);

const COMMENT = /^#!.*|\/\/.*|\/\*[\s\S]*?\*\//g;
// The compiler honours a directive only where it opens a comment's line, whatever follows it.
const DIRECTIVE = /^(?:[^\S\n\u2028\u2029]|[/*])*?(@ts-(?:ignore|expect-error|nocheck))/dgim;

export function findSuppressions({ file, nodes, testImports }: Subject): Finding[] {
  if (!/@ts-/i.test(file.text)) return [];
  const characters = file.text.split('');
  for (const node of nodes) {
    if (LITERAL_KINDS.has(node.kind)) characters.fill(' ', node.getStart(), node.end);
  }
  return [...characters.join('').matchAll(COMMENT)].flatMap((comment) =>
    [...comment[0].matchAll(DIRECTIVE)]
      .filter(([, word]) => !testImports || word !== '@ts-expect-error')
      .map((directive): Finding => {
        const [start = 0, end = 0] = directive.indices?.[1] ?? [];
        const message = `\`${directive[1]}\` is not allowed here.`;
        return {
          rule: 'suppress',
          file,
          start: comment.index + start,
          end: comment.index + end,
          message,
          fileWide: /nocheck/i.test(directive[0]),
        };
      }),
  );
}
