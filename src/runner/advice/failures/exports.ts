import * as ts from 'typescript/ast';
import { hasModifier, isExported } from '../../compiler/syntax.js';
import { code, prefix } from '../tip.js';
import { type Failing, found, type Suspect } from './failing.js';

function nameOf(node: ts.Node): ts.Node | undefined {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations[0]?.name;
  const isNamed =
    ts.isFunctionDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isEnumDeclaration(node);
  return isNamed ? node.name : undefined;
}

/** Whether a failed test says that this name is not exported. */
function isWanted(name: string, { failed }: Failing): boolean {
  const mention = new RegExp(`[\`']${name.replace(/\W/g, '.')}[\`']`);
  return failed.some(
    ({ message = '' }) => /export|typeof import/.test(message.split('\n', 1)[0] ?? '') && mention.test(message),
  );
}

export const EXPORTS: Suspect[] = [
  (node, failing) => {
    const { file } = failing.source;
    const name = node.parent === file && nameOf(node);
    if (!name || failing.kata.concatenate) return undefined;
    const isDefault = hasModifier(node, ts.SyntaxKind.DefaultKeyword);
    const text = name.getText();
    const isListed = file.statements.some((each) =>
      ts.isExportDeclaration(each)
        ? each
            .getText()
            .split(/[^\w$]+/)
            .includes(text)
        : isExported(each) && !isDefault && nameOf(each)?.getText() === text,
    );
    if (isListed || !isWanted(text, failing)) return undefined;
    if (isDefault) return found(name, `The tests import ${code(name)} by its name. Remove \`default\`.`);
    return found(
      name,
      `The tests cannot see ${code(name)}: a file shows only what it exports. Put \`export\` before it.`,
      prefix(node, 'export '),
    );
  },
  (node, failing) =>
    ts.isImportSpecifier(node) &&
    failing.failed.some(
      ({ file, message }) =>
        file === failing.source.name && message?.includes(`Cannot access '${node.name.text}' before initialization`),
    ) &&
    found(
      node,
      `The files import one another in a circle, so this one runs before ${code(node.name)} exists. Import it from a file that does not lead back here.`,
    ),
];
