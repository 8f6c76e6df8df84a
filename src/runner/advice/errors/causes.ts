import * as ts from 'typescript/ast';
import type { CompileError } from '../../compiler/diagnostics.js';
import { closest } from '../../compiler/syntax.js';
import type { Found } from '../failures/failing.js';
import { suspectsIn } from '../failures/failures.js';
import { lineAround, spanOf, type Tip } from '../tip.js';
import { ABOUT_TYPES } from './echoes.js';
import { type Entry, type Site, siteOf } from './site.js';

const SYMPTOMS = [...ABOUT_TYPES, 2352, 2358, 2540, 2556, 2588, 2845, 2869, 2872, 7015];

const suspectsByFile = new WeakMap<object, Promise<Found[]>>();

/** The statement of the file, or the member of a class, that a node is in. */
const unitOf = (node: ts.Node): ts.Node | undefined =>
  closest(
    node,
    (each): each is ts.Node => !!each.parent && (ts.isSourceFile(each.parent) || ts.isClassDeclaration(each.parent)),
  );

function mayLeadTo(site: Site, { at }: Found, error: CompileError): boolean {
  const { node } = siteOf(site, error);
  const unit = unitOf(node);
  if (!unit || !SYMPTOMS.includes(error.code)) return false;
  const holdsCause = ({ pos, end }: ts.Node): boolean => pos <= at.start && at.start < end;
  // A field's mistake shows wherever the field is used.
  const field = site.nodes.filter(ts.isPropertyDeclaration).find(holdsCause);
  const line = lineAround(site.source.file.text, error.offset);
  if (field && site.source.file.text.slice(line.start, line.end).includes(`this.${field.name.getText()}`)) return true;
  // A faulty type may show anywhere.
  const isInType = (each: ts.Node): boolean =>
    (ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each)) && holdsCause(each);
  if (site.source.file.statements.some(isInType)) return true;
  if (!holdsCause(unit)) return false;
  // The compiler marks the name of a function whose result does not fit, which stands before the cause.
  const isOnName = ts.isVariableDeclaration(node.parent) && node.parent.name === node;
  return at.start <= (isOnName ? node.parent.end : line.end);
}

async function suspectBefore(site: Site): Promise<Tip | undefined> {
  const { checker, kata, source } = site;
  const suspects = suspectsByFile.get(source) ?? suspectsIn(checker, { kata, source, failed: [] });
  suspectsByFile.set(source, suspects);
  const possible = (await suspects).filter((each) => mayLeadTo(site, each, site.error));
  const { offset } = site.error;
  const cause = possible.find(({ at }) => at.start <= offset && offset < at.end) ?? possible[0];
  return cause && { ...cause, explains: (error) => mayLeadTo(site, cause, error) };
}

/** Mistakes that show as a type error further on, such as those that would be pointed out if the file compiled. */
export const CAUSES: Entry[] = [
  [SYMPTOMS, suspectBefore],
  [
    [2339],
    ({ node, nodes, error }) => {
      const clause = closest(node, ts.isCaseClause);
      const above = nodes.filter(ts.isCaseClause).find((each) => each.end === clause?.pos);
      const last = above?.statements.at(-1);
      // An error about a union takes several lines to tell.
      const isOpen = last && error.message.includes('\n') && !/\b(return|break|throw|continue)\b/.test(last.getText());
      return (
        above &&
        isOpen && {
          message: 'This case runs on into the next one, as it does not end in `return`, `break` or `throw`.',
          at: spanOf(above.expression),
        }
      );
    },
  ],
];
