import * as ast from 'typescript/ast';
import { descendants, hasModifier } from '../../runner/compiler/syntax.js';
import { shorten } from '../../support/text.js';

const MAX_NAME_LENGTH = 90;
// Cases and answers both use "test" as a name of their own.
const DECLARER = 'typeCase';

/** Rewrites a question's test-cases.ts as a Vitest file in which each case is a test. */
export function casesAsTests(file: ast.SourceFile): string {
  const nodes = descendants(file);
  const identifiers = nodes.filter(ast.isIdentifier);
  let count = 0;
  const asTest = (node: ast.Node, body: string): string => {
    const name = `case ${++count}: ${shorten(node.getText().replace(/\s+/g, ' '), MAX_NAME_LENGTH)}`;
    return `\n${DECLARER}(${JSON.stringify(name)}, () => {\n${body}\n})\n`;
  };
  const withComments = (node: ast.Node): string => file.text.slice(node.pos, node.end).replace(/^\s*\n/, '');
  const isUsedElsewhere = (statement: ast.Node): boolean =>
    namesDeclaredBy(statement).some((name) =>
      identifiers.some(({ text, pos, end }) => text === name && (end <= statement.pos || pos >= statement.end)),
    );

  const body = file.statements.map((statement) => {
    if (ast.isImportDeclaration(statement)) return '';
    if (isUsedElsewhere(statement) || mustStayOutside(statement)) return `\n${withComments(statement)}\n`;
    if (!ast.isTypeAliasDeclaration(statement) || !ast.isTupleTypeNode(statement.type) || statement.typeParameters) {
      return asTest(statement, withComments(statement));
    }
    return statement.type.elements.map((each) => asTest(each, `  type Case = [\n${withComments(each)}\n  ]`)).join('');
  });
  const helpers = nodes
    .filter(ast.isImportSpecifier)
    .map(({ name, propertyName }) => `import ${name.text} = utils.${(propertyName ?? name).text}\n`);
  return [
    `import { test as ${DECLARER} } from 'vitest'`,
    "import * as utils from './utils.js'",
    '',
    '// Your file is joined to this one. The namespace keeps its names apart from those of the cases.',
    `namespace Cases {\n${helpers.join('')}${body.join('')}${count > 0 ? '' : `\n${DECLARER}('the cases compile', () => {})\n`}}\n`,
  ].join('\n');
}

function namesDeclaredBy(statement: ast.Node): string[] {
  if (ast.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) =>
      descendants(name)
        .filter(ast.isIdentifier)
        .map(({ text }) => text),
    );
  }
  const name = ast.isExpressionStatement(statement)
    ? undefined
    : statement.forEachChild((child) => (ast.isIdentifier(child) ? child : undefined));
  return name ? [name.text] : [];
}

/** What a function cannot hold, and assertions, whose narrowing the later cases rely on. */
function mustStayOutside(statement: ast.Node): boolean {
  return (
    ast.isModuleDeclaration(statement) ||
    statement.kind === ast.SyntaxKind.EmptyStatement ||
    hasModifier(statement, ast.SyntaxKind.DeclareKeyword) ||
    hasModifier(statement, ast.SyntaxKind.ExportKeyword) ||
    (ast.isExpressionStatement(statement) && statement.getText().startsWith('assert'))
  );
}
