import {
  type Expression,
  isAccessExpression,
  isArrayLiteralExpression,
  isArrowFunction,
  isBinaryExpression,
  isBindingElement,
  isBlock,
  isCallExpression,
  isCallOrNewExpression,
  isConditionalExpression,
  isExportAssignment,
  isExportSpecifier,
  isForOfStatement,
  isFunctionLikeDeclaration,
  isIdentifier,
  isLiteralExpression,
  isObjectLiteralExpression,
  isParameterDeclaration,
  isParenthesizedExpression,
  isPropertyAccessExpression,
  isPropertyAssignment,
  isPropertyDeclaration,
  isReturnStatement,
  isShorthandPropertyAssignment,
  isSpreadAssignment,
  isSpreadElement,
  isTaggedTemplateExpression,
  isTemplateExpression,
  isVariableDeclaration,
  isVariableDeclarationList,
  isYieldExpression,
  type Node,
  SyntaxKind,
} from 'typescript/ast';
import { type Checker, type Type, TypeFlags, TypeFormatFlags } from 'typescript/async';
import { closest, descendants, isExported } from '../compiler/syntax.js';
import { hasForgottenType, isEmptyContainer } from './any-excuses.js';
import { holdsAny, isAny, leaksAny, leaksAnyIntoCallback, some } from './any-types.js';
import { type Finding, findingAt, type Subject } from './finding.js';

/** What happens to a node's type, and so what would make `any` in it a violation. */
type Use = 'named' | 'flows' | 'published' | 'operated-on' | 'hands-out';

const MESSAGES: Record<Use, (type: string) => string> = {
  named: (type) => `This type is \`${type}\` under another name.`,
  flows: (type) => `This value has the type \`${type}\`, so nothing checks that it fits where it goes.`,
  published: (type) => `The type here is inferred as \`${type}\`. Declare a real type, or \`unknown\`.`,
  'operated-on': (type) => `This value has the type \`${type}\`, so nothing checks what is done to it.`,
  'hands-out': (type) => `This \`${type}\` hands its items to a callback that takes their type on trust.`,
};

const TYPE_NAMES = new Set([
  SyntaxKind.TypeReference,
  SyntaxKind.IndexedAccessType,
  SyntaxKind.TypeQuery,
  SyntaxKind.ImportType,
  SyntaxKind.ExpressionWithTypeArguments,
]);

/** Finds `any` that is never written: from `JSON.parse`, `new Array(n)`, a call of `Function`, or an alias. */
export async function findSmuggledAny({ nodes, checker }: Subject): Promise<Finding[]> {
  const uses = nodes.flatMap(usesIn);
  if (uses.length === 0) return [];
  const types = await checker.getTypeAtLocation(uses.map(([node]) => node));
  const loose = await printedWithAny(checker, types);
  const findings = await Promise.all(
    uses.map(async ([node, use], index) => {
      const type = types[index];
      const printed = type && loose.get(type.id);
      if (!printed || !(await isViolation(checker, node, use, type))) return [];
      const target = use === 'flows' ? await checker.getContextualType(node as Expression) : undefined;
      return use !== 'named' && (await hasForgottenType(checker, node, target))
        ? []
        : [findingAt(node, 'any', MESSAGES[use](printed) + remedyFor(printed))];
    }),
  );
  return findings.flat();
}

function remedyFor(type: string): string {
  if (type === 'any') return ' Hold it as `unknown`, and narrow it.';
  const example = {
    'any[]': 'new Array<string>(n)',
    'Map<any, any>': 'new Map<string, number>()',
    'Set<any>': 'new Set<string>()',
  }[type];
  return example ? ` Say what it holds where it is made, as in \`${example}\`, or hold its items as \`unknown\`.` : '';
}

/** One round trip clears most files: a type whose text lacks the word needs no closer look. */
async function printedWithAny(checker: Checker, types: Type[]): Promise<Map<number, string>> {
  const structured = TypeFlags.Any | TypeFlags.Object | TypeFlags.Union | TypeFlags.Intersection;
  const distinct = new Map(types.filter(({ flags }) => flags & structured).map((type) => [type.id, type]));
  const printed = await Promise.all(
    [...distinct].map(
      async ([id, type]) =>
        [
          id,
          await checker.typeToString(type, undefined, TypeFormatFlags.InTypeAlias | TypeFormatFlags.NoTruncation),
        ] as const,
    ),
  );
  return new Map(printed.filter(([, text]) => /\bany\b/.test(text)).map(([id, text]) => [id, text.slice(0, 100)]));
}

function usesIn(node: Node): [Node, Use][] {
  const flowing = (value: Node | undefined): [Node, Use][] => valuesIn(value).map((part) => [part, 'flows']);
  if (TYPE_NAMES.has(node.kind)) return node.getText() === 'const' ? [] : [[node, 'named']];
  if (isCallOrNewExpression(node)) {
    const callee = node.expression;
    const uses = (node.arguments ?? []).flatMap(flowing);
    if (callee.kind === SyntaxKind.SuperKeyword || callee.kind === SyntaxKind.ImportKeyword) return uses;
    if (!isPropertyAccessExpression(callee)) return [...uses, [callee, 'operated-on']];
    return [...uses, [callee.expression, 'operated-on'], [callee.expression, 'hands-out']];
  }
  if (isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    if (kind < SyntaxKind.FirstAssignment || kind > SyntaxKind.LastAssignment) return [];
    return isAccessExpression(node.left)
      ? [...flowing(node.right), [node.left.expression, 'operated-on']]
      : flowing(node.right);
  }
  if (isVariableDeclaration(node) || isPropertyDeclaration(node) || isParameterDeclaration(node)) {
    if (node.type) return flowing(node.initializer);
    const isLocal = isVariableDeclaration(node) && !isExported(node.parent.parent);
    return isLocal || (isParameterDeclaration(node) && !node.initializer) ? [] : [[node.name, 'published']];
  }
  if (isBindingElement(node)) return flowing(node.initializer);
  if (isTaggedTemplateExpression(node) && isTemplateExpression(node.template)) {
    return node.template.templateSpans.flatMap(({ expression }) => flowing(expression));
  }
  // A loop that fills an existing variable assigns to it without any check.
  if (isForOfStatement(node) && !isVariableDeclarationList(node.initializer)) return [[node.expression, 'published']];
  if (isExportAssignment(node)) return [[node.expression, 'published']];
  if (isExportSpecifier(node)) return [[node.name, 'published']];

  const result = resultIn(node);
  const owner = result && closest(node, isFunctionLikeDeclaration);
  if (!result || !owner) return [];
  // The `any` that a callback returns shows in the type of the call, and is judged there.
  const isDeclared =
    owner.kind !== SyntaxKind.ArrowFunction &&
    owner.kind !== SyntaxKind.FunctionExpression &&
    !isObjectLiteralExpression(owner.parent);
  return isDeclared && !owner.type ? [[result, 'published']] : flowing(result);
}

function resultIn(node: Node): Node | undefined {
  if (isReturnStatement(node) || isYieldExpression(node)) return node.expression;
  return isArrowFunction(node) && !isBlock(node.body) ? node.body : undefined;
}

/** The parts of an expression that each land in a place of their own. */
function valuesIn(node: Node | undefined): Node[] {
  if (!node || isLiteralExpression(node) || node.kind === SyntaxKind.OmittedExpression) return [];
  // What a function returns is looked at in its body.
  if (isFunctionLikeDeclaration(node)) return [];
  if (isParenthesizedExpression(node)) return valuesIn(node.expression);
  if (isConditionalExpression(node)) return [...valuesIn(node.whenTrue), ...valuesIn(node.whenFalse)];
  if (isBinaryExpression(node) && /^(\?\?|\|\|)$/.test(node.operatorToken.getText()))
    return [...valuesIn(node.left), ...valuesIn(node.right)];
  if (isArrayLiteralExpression(node) && !node.elements.some(isSpreadElement)) return node.elements.flatMap(valuesIn);
  if (isObjectLiteralExpression(node) && !node.properties.some(isSpreadAssignment)) {
    return node.properties.flatMap((property) => {
      if (isPropertyAssignment(property)) return valuesIn(property.initializer);
      return isShorthandPropertyAssignment(property) ? [property.name] : [];
    });
  }
  return [node];
}

async function isViolation(checker: Checker, node: Node, use: Use, type: Type): Promise<boolean> {
  switch (use) {
    case 'operated-on':
      return isAny(type);
    case 'named':
      // The keyword is reported where it stands, and `typeof f` only names a function.
      if (descendants(node).some(({ kind }) => kind === SyntaxKind.AnyKeyword)) return false;
      return (await type.getCallSignatures()).length === 0 && holdsAny(checker, type);
    case 'published':
      return (
        !(isIdentifier(node) && isExportSpecifier(node.parent) && (await type.getConstructSignatures()).length > 0) &&
        holdsAny(checker, type)
      );
    case 'hands-out':
      return (
        isCallExpression(node.parent.parent) &&
        some(node.parent.parent.arguments, async (argument) => {
          const [callback, expected] = await Promise.all([
            checker.getTypeAtLocation(argument),
            checker.getContextualType(argument),
          ]);
          return expected !== undefined && leaksAnyIntoCallback(checker, callback, expected);
        })
      );
    case 'flows': {
      const target = await checker.getContextualType(node as Expression);
      if (!target || (await isEmptyContainer(node, target))) return false;
      return leaksAny(checker, type, target);
    }
  }
}
