import {
  type CallExpression,
  type Identifier,
  isCallExpression,
  isIdentifier,
  isImportClause,
  isImportSpecifier,
  isPropertyAccessExpression,
  isStringLiteralLikeNode,
  isTaggedTemplateExpression,
  isVariableDeclaration,
  type Node,
  type SourceFile,
} from 'typescript/ast';
import { descendants } from '../compiler/syntax.js';
import { TEST_SPECIFIERS } from '../libraries.js';
import { NAME_SEPARATOR } from '../sandbox/protocol.js';
import { importedFrom, isDeclared, isTopLevel } from './names.js';

/** A call of `test` or `describe` in a test file. One site may declare many tests, through `.each` or a loop. */
export interface Site {
  isTest: boolean;
  name: string;
  skipped: boolean;
  start: number;
  calleeEnd: number;
  end: number;
}

const TESTS = ['test', 'it', 'specify', 'fit', 'xit', 'xtest'];
const SUITES = ['describe', 'suite', 'context', 'fdescribe', 'xdescribe'];
const SKIPPERS = ['skip', 'todo', 'xit', 'xtest', 'xdescribe'];
/** These give the function that declares. */
const FACTORIES = ['each', 'for', 'skipIf', 'runIf', 'extend'];
const MODIFIERS = ['skip', 'todo', 'only', 'fails', 'failing', 'concurrent', 'sequential', 'shuffle'];
const LINKS = new Set([...TESTS, ...SUITES, ...FACTORIES, ...MODIFIERS]);

/** The sites in source order, outer before inner. */
export function findSites(file: SourceFile, length: number): Site[] {
  const nodes = descendants(file)
    .filter((node) => node.end <= length)
    .sort((a, b) => a.pos - b.pos || b.end - a.end);
  const declared = nodes.filter(isIdentifier).filter(isDeclared);
  const meanings = meaningsOf(declared);
  const sites: Site[] = [];
  for (const call of nodes.filter(isCallExpression)) {
    const [root = '', ...links] = chainOf(call.expression);
    const namesakes = declared.filter(({ text }) => text === root);
    const isGlobal = namesakes.length === 0 || (hasTitle(call) && !namesakes.some(isTopLevel));
    const meaning = meanings.get(root) ?? (isGlobal ? [root] : ['']);
    const chain = [...meaning, ...links];
    const isFactory = FACTORIES.includes(links.at(-1) ?? '');
    const callsResult = isCallExpression(call.expression) || isTaggedTemplateExpression(call.expression);
    const declarer = chain.findLast((link) => TESTS.includes(link) || SUITES.includes(link));
    if (!declarer || isFactory !== callsResult || !chain.every((link) => LINKS.has(link))) continue;
    const outer = sites.findLast((site) => site.end >= call.end);
    sites.push({
      isTest: TESTS.includes(declarer),
      name: outer ? outer.name + NAME_SEPARATOR + titleOf(call) : titleOf(call),
      skipped: (outer?.skipped ?? false) || chain.some((link) => SKIPPERS.includes(link)),
      start: call.getStart(),
      calleeEnd: call.expression.end,
      end: call.end,
    });
  }
  return sites;
}

/** The names that stand for a test library's, by import or as in `const slow = test.extend(...)`. */
function meaningsOf(declared: Identifier[]): Map<string, string[]> {
  const meanings = new Map<string, string[]>();
  for (const name of declared) {
    const { parent } = name;
    const from = importedFrom(name) ?? '';
    if (TEST_SPECIFIERS.includes(from)) {
      if (isImportSpecifier(parent)) meanings.set(name.text, [(parent.propertyName ?? name).text]);
      else meanings.set(name.text, isImportClause(parent) && from === 'node:test' ? ['test'] : []);
    } else if (isVariableDeclaration(parent) && parent.initializer) {
      const [root = '', ...links] = chainOf(parent.initializer);
      const isFree = TESTS.includes(root) && !declared.some(({ text }) => text === root);
      const meaning = meanings.get(root) ?? (isFree ? [root] : undefined);
      if (meaning) meanings.set(name.text, [...meaning, ...links]);
    }
  }
  return meanings;
}

/** `test.skip.each(rows)` gives test, skip, each. */
export function chainOf(node: Node): string[] {
  if (isCallExpression(node)) return chainOf(node.expression);
  if (isTaggedTemplateExpression(node)) return chainOf(node.tag);
  if (isPropertyAccessExpression(node)) return [...chainOf(node.expression), node.name.text];
  return [isIdentifier(node) ? node.text : ''];
}

const hasTitle = ({ arguments: [title] }: CallExpression): boolean => !!title && isStringLiteralLikeNode(title);

function titleOf({ arguments: [title] }: CallExpression): string {
  return title && isStringLiteralLikeNode(title) ? title.text : '(computed name)';
}
