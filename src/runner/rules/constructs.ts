import {
  isAssertionExpression,
  isBindingElement,
  isElementAccessExpression,
  isFunctionLikeDeclaration,
  isLiteralExpression,
  isPropertyAccessExpression,
  isSatisfiesExpression,
  isStringLiteralLikeNode,
  isVariableDeclarationList,
  SyntaxKind as Kind,
  type Node,
} from 'typescript/ast';
import { type Construct, constructText, isConstruct } from '../../kata/constructs.js';
import { hasModifier } from '../compiler/syntax.js';
import { type Finding, findingAt, type Subject } from './finding.js';
import { findRecursion } from './recursion.js';

type Matcher = (node: Node) => boolean;

const ofKind =
  (...kinds: Kind[]): Matcher =>
  ({ kind }) =>
    kinds.includes(kind);
const opensWith =
  (isCandidate: Matcher, words: RegExp): Matcher =>
  (node) =>
    isCandidate(node) && words.test(node.getText());

const FOR = [Kind.ForStatement, Kind.ForInStatement, Kind.ForOfStatement];
const WHILE = [Kind.WhileStatement, Kind.DoStatement];
const isClass = ofKind(Kind.ClassDeclaration, Kind.ClassExpression);

/** `satisfies unknown` and `1 satisfies number` check nothing. */
const isRealCheck: Matcher = (node) =>
  isSatisfiesExpression(node) &&
  !/^(unknown|any|object|\{\s*\})$/.test(node.type.getText()) &&
  !(node.parent.kind === Kind.ExpressionStatement && isLiteralExpression(node.expression));

const MATCHERS: Record<Exclude<Construct, 'raw' | 'recursion'>, Matcher> = {
  loops: ofKind(...FOR, ...WHILE),
  for: ofKind(...FOR),
  while: ofKind(...WHILE),
  let: opensWith(isVariableDeclarationList, /^(let|var)\b/),
  var: opensWith(isVariableDeclarationList, /^var\b/),
  if: ofKind(Kind.IfStatement),
  switch: ofKind(Kind.SwitchStatement),
  ternary: ofKind(Kind.ConditionalExpression),
  try: ofKind(Kind.TryStatement),
  throw: ofKind(Kind.ThrowStatement),
  class: isClass,
  extends: opensWith((node) => node.kind === Kind.HeritageClause && isClass(node.parent), /^extends\b/),
  interface: ofKind(Kind.InterfaceDeclaration),
  enum: ofKind(Kind.EnumDeclaration),
  async: ofKind(Kind.AsyncKeyword),
  await: ofKind(Kind.AwaitExpression, Kind.AwaitKeyword),
  using: opensWith(isVariableDeclarationList, /^(await\s+)?using\b/),
  generators: (node) => node.kind === Kind.AsteriskToken && isFunctionLikeDeclaration(node.parent),
  spread: ofKind(Kind.SpreadElement, Kind.SpreadAssignment),
  destructuring: ofKind(Kind.ObjectBindingPattern, Kind.ArrayBindingPattern),
  regex: (node) => node.kind === Kind.RegularExpressionLiteral || opensWith(ofKind(Kind.Identifier), /^RegExp$/)(node),
  generics: ofKind(Kind.TypeParameter),
  overloads: (node) => isFunctionLikeDeclaration(node) && !node.body && !hasModifier(node, Kind.AbstractKeyword),
  guards: ofKind(Kind.TypePredicate),
  satisfies: isRealCheck,
  'as-const': (node) => isAssertionExpression(node) && node.type.getText() === 'const',
  readonly: opensWith(ofKind(Kind.ReadonlyKeyword, Kind.TypeOperator, Kind.TypeReference), /^[rR]eadonly/),
  keyof: opensWith(ofKind(Kind.TypeOperator), /^keyof\b/),
  infer: ofKind(Kind.InferType),
};

/** The name in `list.sort`, `list['sort']` or `const { sort } = list`, if it is this member. */
function mentionOf(member: string, node: Node): Node[] {
  const [owner, name] = member.split('.');
  const isOn = (object: Node | undefined): boolean => !owner || object?.getText().split('.').at(-1) === owner;
  if (isPropertyAccessExpression(node)) return node.name.text === name && isOn(node.expression) ? [node.name] : [];
  if (isElementAccessExpression(node)) {
    const key = node.argumentExpression;
    return isStringLiteralLikeNode(key) && key.text === name && isOn(node.expression) ? [key] : [];
  }
  if (!isBindingElement(node) || node.parent.kind !== Kind.ObjectBindingPattern) return [];
  const key = node.propertyName ?? node.name;
  return owner && key?.getText() === name && isOn((node.parent.parent as { initializer?: Node }).initializer) && key
    ? [key]
    : [];
}

async function usesOf(name: string, subjects: Subject[], generous: boolean): Promise<Node[]> {
  if (name === 'raw') return [];
  if (name === 'recursion') return findRecursion(subjects, generous);
  const nodes = subjects.flatMap((subject) => subject.nodes);
  if (isConstruct(name)) return nodes.filter(MATCHERS[name as keyof typeof MATCHERS]);
  const mentions = nodes.flatMap((node) => mentionOf(name, node));
  const [first] = subjects;
  if (generous || !first || mentions.length === 0) return mentions;
  // A method of the learner's own may have the same name.
  const ownPaths = first.names.map(first.pathOf);
  const symbols = await first.checker.getSymbolAtLocation(mentions);
  const isOwn = (index: number): boolean =>
    symbols[index]?.declarations.some(({ path, kind }) => kind !== Kind.BindingElement && ownPaths.includes(path)) ??
    false;
  return mentions.filter((_, index) => !isOwn(index));
}

/** A kata's `forbid` and `require`, which hold for the learner's files taken together. */
export async function findConstructs(subjects: Subject[]): Promise<Finding[]> {
  const [first] = subjects;
  if (!first) return [];
  const forbidden = (first.kata.forbid ?? []).map(async (name) =>
    (await usesOf(name, subjects, false)).map((node): Finding => {
      const finding = findingAt(node, 'forbid', `This kata is to be solved without ${constructText(name)}.`);
      return { ...finding, end: finding.start + (/^(\w+|.*)/.exec(node.getText())?.[0].length ?? 0) };
    }),
  );
  const missing = (first.kata.require ?? []).map(async (name): Promise<Finding[]> => {
    if ((await usesOf(name, subjects, true)).length > 0) return [];
    const message = `This kata is to be solved with ${constructText(name)}, which your code does not use yet.`;
    return [{ rule: 'require', file: first.file, start: 0, end: 0, message }];
  });
  return (await Promise.all([...forbidden, ...missing])).flat();
}
