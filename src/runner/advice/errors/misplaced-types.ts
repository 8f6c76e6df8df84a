import * as ts from 'typescript/ast';
import { code, replace, spanOf, type Tip } from '../tip.js';
import { contains, functionAround } from '../tree.js';
import { type Entry, MISFIT, misfits, type Site, UNNARROWED } from './site.js';

/** The type that is written for what does not fit: a variable's, or a function's result. */
function writtenFor({ node }: Site): ts.Node | undefined {
  if (ts.isReturnStatement(node)) return functionAround(node)?.type;
  return ts.isVariableDeclaration(node.parent) || ts.isPropertyDeclaration(node.parent) ? node.parent.type : undefined;
}

/** `A | B[]`, for a value that is an array of `A`, or of both. */
function unionOfArray(site: Site): Tip | undefined {
  const written = writtenFor(site);
  if (!written || !ts.isUnionTypeNode(written)) return undefined;
  const [, list = '', depth = ''] = /^([\w |]+)((?:\[\])+)$/.exec(written.getText()) ?? [];
  const { from = '' } = misfits(site)[0] ?? {};
  const items = from.slice(0, -depth.length).replace(/[()]/g, '').split(' | ');
  const names = list.split(' | ');
  if (!depth || !from.endsWith(depth) || !items.every((item) => names.includes(item))) return undefined;
  const text = `(${list})${depth}`;
  return {
    message: `In ${code(written)}, \`${depth}\` applies to ${code(names.at(-1) ?? '')} alone. For an array that mixes them, write ${code(text)}, wherever you have this type.`,
    at: spanOf(written),
    edits: replace(written, text),
    explains: ({ code: number, message }) =>
      UNNARROWED.includes(number) && message.includes(`'${misfits(site)[0]?.to}'`),
  };
}

/** `Entry<K, V>`, where it is declared as `Entry<V, K>`. */
function swappedArguments(site: Site): Tip | undefined {
  const written = writtenFor(site);
  const { from = '', to = '' } = misfits(site).at(-1) ?? {};
  for (const reference of site.nodes.filter(ts.isTypeReferenceNode)) {
    const given = reference.typeArguments?.map((each) => each.getText()) ?? [];
    const isConcerned = written && contains(written, reference);
    if (!isConcerned || given.length !== 2 || from === to || !given.includes(from) || !given.includes(to)) continue;
    const name = reference.typeName.getText();
    const declared = site.nodes
      .filter(
        (each) => ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each) || ts.isClassDeclaration(each),
      )
      .find((each) => each.name?.text === name)
      ?.typeParameters?.map((each) => each.name.text);
    if (declared?.join() === given.toReversed().join())
      return {
        message: `Type arguments go by position, not by name. This has ${code(reference)}, and the type is declared as ${code(`${name}<${declared.join(', ')}>`)}.`,
        at: spanOf(reference),
      };
  }
  return undefined;
}

/** Written types that have the right parts in the wrong places. */
export const MISPLACED_TYPES: Entry[] = [
  [MISFIT, unionOfArray],
  [MISFIT, swappedArguments],
];
