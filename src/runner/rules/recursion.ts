import {
  isCallExpression,
  isFunctionLikeDeclaration,
  isIdentifier,
  isPrivateIdentifier,
  isTypeAliasDeclaration,
  isYieldExpression,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import { LIBRARY_FOLDER } from '../compiler/library.js';
import { descendants } from '../compiler/syntax.js';
import type { Subject } from './finding.js';

const nameOf = (node: Node): Node | undefined => (node as { name?: Node }).name;

/** These may stand for any function of their name. */
const STAND_INS = new Set([SyntaxKind.MethodSignature, SyntaxKind.PropertySignature, SyntaxKind.MethodDeclaration]);

/**
 * The mentions by which a function, or a type in a types-only kata, leads back to itself.
 * `generous` also counts a call through an interface, which may or may not arrive there.
 */
export async function findRecursion(subjects: Subject[], generous: boolean): Promise<Node[]> {
  const [first] = subjects;
  if (!first) return [];
  const { kata, checker, names, pathOf } = first;
  const isRoutine = (node: Node): boolean => {
    const { initializer = node } = node as { initializer?: Node };
    // As in `const fib = memoize((n) => fib(n - 1))`. The wrapper may never call it.
    const isWrapped =
      generous &&
      isCallExpression(initializer) &&
      initializer !== node &&
      initializer.arguments.some(isFunctionLikeDeclaration);
    return isFunctionLikeDeclaration(initializer) || isWrapped || (!kata.run && isTypeAliasDeclaration(node));
  };
  const routines = subjects.flatMap(({ nodes }) => nodes).filter((node) => nameOf(node) && isRoutine(node));
  const namesakes = (mention: Node): Node[] => routines.filter((each) => nameOf(each)?.getText() === mention.getText());
  const isMention = (node: Node): boolean =>
    (isIdentifier(node) || isPrivateIdentifier(node)) &&
    (nameOf(node.parent) !== node || node.parent.kind === SyntaxKind.PropertyAccessExpression) &&
    namesakes(node).length > 0;

  const targetsOf = async (mention: Node): Promise<Node[]> => {
    const handles = (await checker.getSymbolAtLocation(mention))?.declarations ?? [];
    const own = handles.filter(({ path }) => names.some((name) => pathOf(name) === path));
    const declarations: unknown[] = await Promise.all(own.map((handle) => handle.resolve()));
    const isOpen = own.some(({ kind }) => kind === SyntaxKind.ImportSpecifier);
    return isOpen ||
      (generous && handles.some(({ kind, path }) => STAND_INS.has(kind) && !path.startsWith(LIBRARY_FOLDER)))
      ? namesakes(mention)
      : namesakes(mention).filter((routine) => declarations.includes(routine));
  };
  const calls = await Promise.all(
    routines.flatMap((from) =>
      descendants(from)
        .filter(isMention)
        .map(async (mention) => ({ from, mention, to: await targetsOf(mention) })),
    ),
  );
  const leadsBack = ({ from, to }: (typeof calls)[number]): boolean => {
    const reached = new Set(to);
    for (const routine of reached) {
      for (const next of calls.filter((call) => call.from === routine).flatMap((call) => call.to)) reached.add(next);
    }
    return reached.has(from);
  };
  const delegations = await Promise.all(routines.map((routine) => delegationsToOwnClass(routine, first)));
  return [...new Set(calls.filter(leadsBack).map(({ mention }) => mention)), ...delegations.flat()];
}

/** In a class's iterator, `yield* this.left` calls that iterator again without naming it. */
async function delegationsToOwnClass(routine: Node, { checker }: Subject): Promise<Node[]> {
  if (!/^\[Symbol\.(asyncI|i)terator\]$/.test(nameOf(routine)?.getText() ?? '')) return [];
  const operands = descendants(routine).flatMap((node) =>
    isYieldExpression(node) && node.asteriskToken && node.expression ? [node.expression] : [],
  );
  const types = operands.length > 0 ? await checker.getTypeAtLocation(operands) : [];
  const texts = await Promise.all(types.map((type) => type && checker.typeToString(type)));
  const isOwn = (text: string): boolean => text.replace(/<.*>$/, '') === nameOf(routine.parent)?.getText();
  return operands.filter((_, index) => texts[index]?.split(' | ').some(isOwn));
}
