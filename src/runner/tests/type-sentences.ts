import {
  isCallExpression,
  isPropertyAccessExpression,
  isTypeReferenceNode,
  type Node,
  type SourceFile,
} from 'typescript/ast';
import { type Checker, SymbolFlags, type Type, TypeFormatFlags } from 'typescript/async';
import { shorten } from '../../support/text.js';
import type { CompileError } from '../compiler/diagnostics.js';
import { chainOf } from './sites.js';

const RELATIONS: Record<string, string> = {
  toEqualTypeOf: 'be',
  toExtend: 'be assignable to',
  toMatchTypeOf: 'be assignable to',
  toMatchObjectType: 'have the properties of',
  toHaveProperty: 'have the property',
  toBeCallableWith: 'be callable with',
  toBeConstructibleWith: 'be constructible with',
};

export const MISSING_EXPORT_CODES = [1192, 2305, 2613, 2459, 2460, 2614, 2724];

/** A type error in a test, as a sentence that shows types but none of the test's source. */
export async function typeSentence(checker: Checker, file: SourceFile, error: CompileError): Promise<string> {
  if (MISSING_EXPORT_CODES.includes(error.code)) {
    if ([1192, 2613].includes(error.code)) return 'The tests import a default export, which your file does not have.';
    return `The tests import \`${file.text.slice(error.offset, error.offset + error.length)}\`, which your file does not export.`;
  }
  for (const node of nodesAt(file, error.offset)) {
    const sentence = (await expectTypeSentence(checker, node, error)) ?? (await equalSentence(checker, node, error));
    if (sentence) return sentence;
  }
  return `This test does not compile against your types (TS${error.code}): ${error.message}`;
}

/** Outermost first. */
function nodesAt(root: Node, offset: number): Node[] {
  const child = root.forEachChild((node) => (node.pos <= offset && offset < node.end ? node : undefined));
  return child ? [child, ...nodesAt(child, offset)] : [];
}

async function print(checker: Checker, type: Type): Promise<string> {
  const flags = TypeFormatFlags.InTypeAlias | TypeFormatFlags.NoTruncation;
  return `\`${shorten(await checker.typeToString(type, undefined, flags), 400)}\``;
}

/** Beside a type that is spelt out, the mere name of an interface would hide the difference. */
async function printInFull(checker: Checker, type: Type, wanted = ''): Promise<string> {
  const name = await print(checker, type);
  if (!wanted.startsWith('`{') || !/^`[A-Z]\w*`$/.test(name)) return name;
  const members = await Promise.all(
    (await checker.getPropertiesOfType(type)).map(
      async (each) =>
        `${each.name}${each.flags & SymbolFlags.Optional ? '?' : ''}: ${await checker.typeToString(await checker.getTypeOfSymbol(each))};`,
    ),
  );
  return members.length > 0 ? `${name}, which has \`${shorten(members.join(' '), 400)}\`` : name;
}

async function printAll(checker: Checker, nodes: readonly Node[]): Promise<string[]> {
  return Promise.all(nodes.map(async (node) => print(checker, await checker.getTypeAtLocation(node))));
}

async function expectTypeSentence(checker: Checker, call: Node, error: CompileError): Promise<string | undefined> {
  if (!isCallExpression(call) || !isPropertyAccessExpression(call.expression)) return undefined;
  const chain = chainOf(call);
  const matcher = call.expression.name.text;
  if (chain[0] !== 'expectTypeOf' || !matcher.startsWith('to')) return undefined;
  // An error in the value under test is an ordinary one.
  const head = nodesAt(call, error.offset).find((node) => isCallExpression(node) && chainOf(node).length === 1);
  if (head && head.pos === call.pos && error.offset > head.getStart()) return undefined;

  const subject = await checker.getTypeAtLocation(call.expression.expression);
  const [actual] = subject.isTypeReference() ? await checker.getTypeArguments(subject) : [];
  if (!actual) return undefined;
  const operands = await printAll(checker, call.typeArguments ?? call.arguments);
  const relation = RELATIONS[matcher];
  const wanted = relation
    ? `${relation} ${operands.join(', ') || 'no arguments'}`
    : `be \`${matcher.replace('toBe', '').toLowerCase()}\``;
  const what = chain.includes('returns')
    ? 'return type'
    : chain.some((link) => link.startsWith('parameter'))
      ? 'parameter type'
      : 'type';
  const own = await printInFull(checker, actual, operands[0]);
  if (chain.includes('not') && operands[0] === own) return `The ${what} is ${own}, and should not be.`;
  return `The ${what} should ${chain.includes('not') ? 'not ' : ''}${wanted}, but it is ${own}.`;
}

/** The `Expect<Equal<Actual, Wanted>>` idiom. */
async function equalSentence(checker: Checker, node: Node, error: CompileError): Promise<string | undefined> {
  if (!isTypeReferenceNode(node) || node.getStart() !== error.offset || error.code !== 2344) return undefined;
  if (!/^(Equal|Alike)$/.test(node.typeName.getText())) return undefined;
  const isNegated = isTypeReferenceNode(node.parent) && node.parent.typeName.getText().endsWith('False');
  const [actual, wanted] = await printAll(checker, node.typeArguments ?? []);
  return wanted && `The type should ${isNegated ? 'not ' : ''}be ${wanted}, but it is ${actual}.`;
}

/** The compiler does not say which call has the wrong arguments, and a hidden test cannot show its line. */
export async function refusedCall(checker: Checker, file: SourceFile, { code, offset }: CompileError): Promise<string> {
  const isMarked = (part: Node): boolean => part.getStart() === offset;
  const call = nodesAt(file, offset)
    .filter(isCallExpression)
    .findLast((each) => each.arguments.some(isMarked) || offset < each.expression.end);
  if (!call || ![2345, 2554, 2555, 2769].includes(code) || /^expect/.test(chainOf(call)[0] ?? '')) return '';
  const typeOf = async (given: Node): Promise<string> =>
    shorten(
      await checker.typeToString(await checker.getBaseTypeOfLiteralType(await checker.getTypeAtLocation(given))),
      60,
    );
  const types = await Promise.all(call.arguments.map(typeOf));
  return `\nThe call, with the types of its arguments: \`${chainOf(call).at(-1) ?? ''}(${types.join(', ')})\``;
}
