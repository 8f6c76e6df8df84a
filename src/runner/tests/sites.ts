import {
  type CallExpression,
  isCallExpression,
  isIdentifier,
  isImportDeclaration,
  isImportSpecifier,
  isPropertyAccessExpression,
  isStringLiteralLikeNode,
  type Node,
  type SourceFile,
} from 'typescript/ast';
import { closest, descendants } from '../compiler/syntax.js';
import { NAME_SEPARATOR, SITE_MARKER } from '../sandbox/protocol.js';

/** A call of `test` or `describe` in a test file. One site may declare many tests, through `.each` or a loop. */
export interface Site {
  isTest: boolean;
  name: string;
  skipped: boolean;
  start: number;
  calleeEnd: number;
  end: number;
}

const DECLARERS = new Map([
  ['test', true],
  ['it', true],
  ['describe', false],
  ['suite', false],
]);

/** The sites in source order, outer before inner. */
export function findSites(file: SourceFile, length: number): Site[] {
  const nodes = descendants(file).filter((node) => node.end <= length || node === file);
  const localNames = new Map<string, boolean>();
  for (const specifier of nodes.filter(isImportSpecifier)) {
    const isTest = DECLARERS.get((specifier.propertyName ?? specifier.name).text);
    const from = closest(specifier, isImportDeclaration)?.moduleSpecifier.getText().slice(1, -1);
    if (isTest !== undefined && from === 'vitest') localNames.set(specifier.name.text, isTest);
  }
  const calls = nodes
    .filter(isCallExpression)
    .filter((call) => !isCallee(call))
    .sort((a, b) => a.pos - b.pos);
  const sites: Site[] = [];
  for (const call of calls) {
    const [root = '', ...modifiers] = chainOf(call.expression);
    const isTest = localNames.get(root);
    if (isTest === undefined) continue;
    const outer = sites.findLast((site) => site.end >= call.end);
    sites.push({
      isTest,
      name: outer ? outer.name + NAME_SEPARATOR + titleOf(call) : titleOf(call),
      skipped: (outer?.skipped ?? false) || modifiers.includes('skip') || modifiers.includes('todo'),
      start: call.getStart(),
      calleeEnd: call.expression.end,
      end: call.end,
    });
  }
  return sites;
}

function isCallee(call: CallExpression): boolean {
  return isPropertyAccessExpression(call.parent) || (isCallExpression(call.parent) && call.parent.expression === call);
}

/** `test.skip.each(rows)` gives test, skip, each. */
export function chainOf(node: Node): string[] {
  if (isCallExpression(node)) return chainOf(node.expression);
  if (isPropertyAccessExpression(node)) return [...chainOf(node.expression), node.name.text];
  return [isIdentifier(node) ? node.text : ''];
}

function titleOf({ arguments: [title] }: CallExpression): string {
  return title && isStringLiteralLikeNode(title) ? title.text : '(computed name)';
}

/** Makes each test declaration tell the sandbox its site, which ties type errors to the tests that run. */
export function markSites(source: string, sites: Site[]): string {
  const insertions = sites
    .flatMap((site, index) =>
      site.isTest ? [[site.start, `${SITE_MARKER}(${index}, `] as const, [site.calleeEnd, ')'] as const] : [],
    )
    .sort(([a], [b]) => b - a);
  const marked = insertions.reduce((text, [at, insertion]) => text.slice(0, at) + insertion + text.slice(at), source);
  return `${marked}\n;import { ${SITE_MARKER} } from 'vitest';`;
}
