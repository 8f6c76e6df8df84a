import * as ts from 'typescript/ast';
import type { Checker, Type } from 'typescript/async';
import type { Kata } from '../../../kata/kata.js';
import type { CompileError } from '../../compiler/diagnostics.js';
import type { ParsedFile } from '../../compiler/parsed.js';
import { closest } from '../../compiler/syntax.js';
import type { Family } from '../foreign-members.js';
import type { Tip } from '../tip.js';
import { accessOf, functionAround, isCondition, lineOf, operatorOf, unwrapped } from '../tree.js';

export interface Subject {
  kata: Kata;
  checker: Checker;
  source: ParsedFile;
  files: ParsedFile[];
}

/** One compile error in a file that parses. */
export interface Site extends Subject {
  error: CompileError;
  /** The innermost node that the error covers. */
  node: ts.Node;
  nodes: ts.Node[];
  /** What the first line of the compiler's message has in quotes: names and types. */
  quoted: string[];
}

type Found = Tip | string | undefined | false;

/** The errors to look at, and what to say. Nothing means that the next entry is asked. */
export type Entry = [codes: number[], advise: (site: Site) => Found | Promise<Found>];

/** A value does not fit where it is put. */
export const MISFIT: number[] = [2322, 2345, 2769, 2739, 2740, 2741, 2375, 2379, 2412, 2719, 4104, 1360, 2559];
export const NO_MEMBER: number[] = [2339, 2551, 2550];
export const NO_NAME: number[] = [2304, 2552, 2503, 2584, 2591, 2580, 2582, 2593];
export const MAY_BE_MISSING: number[] = [2531, 2532, 2533, 2721, 2722, 18047, 18048, 18049];
export const IS_UNKNOWN: number[] = [2571, 18046];
export const BAD_OPERAND: number[] = [2362, 2363, 2365, 2356];

export function siteOf(subject: Subject, error: CompileError): Site {
  const { file, nodes } = subject.source;
  const end = error.offset + error.length;
  const node =
    nodes.findLast((each) => each.end >= end && each.pos <= error.offset && each.getStart() <= error.offset) ?? file;
  const [headline = ''] = error.message.split('\n');
  const quoted = Array.from(headline.matchAll(/(?<=^| )'(.*?)'(?=[ .,?:]|$)/g), ([, text = '']) => text);
  return { ...subject, error, node, nodes, quoted };
}

export async function typeText({ checker }: Site, node: ts.Node): Promise<string> {
  return checker.typeToString(await checker.getTypeAtLocation(node));
}

export const membersOf = async (type: Type): Promise<readonly Type[]> =>
  type.isUnionType() ? type.getTypes() : [type];

const FAMILIES: [RegExp, Family][] = [
  [/^(Readonly|RegExpMatch|RegExpExec)?Array$/, 'array'],
  [/^String$/, 'string'],
  [/^Number$/, 'number'],
  [/^Boolean$/, 'boolean'],
  [/^(Readonly)?Map$/, 'map'],
  [/^(Readonly)?Set$/, 'set'],
  [/^(Iterable|(Iterable|Array|Map|Set)?Iterator|IteratorObject|Generator)$/, 'iterator'],
  [/^Promise(Like)?$/, 'promise'],
  [/^RegExp$/, 'regexp'],
  [/^(Range|Type|Syntax)?Error$/, 'error'],
];

/** Which of the built-in kinds a value is, if all that it can be (bar missing) is the same kind. */
export async function familyOf({ checker, files }: Site, node: ts.Node): Promise<Family | undefined> {
  const type = await checker.getNonNullableType(await checker.getTypeAtLocation(node));
  const familyOfMember = async (member: Type): Promise<Family | undefined> => {
    const apparent = await checker.getApparentType(member);
    if (await checker.isTupleType(apparent)) return 'array';
    const symbol = await apparent.getSymbol();
    if (!symbol || symbol.name.startsWith('__'))
      return (await apparent.getCallSignatures()).length > 0 ? 'function' : undefined;
    const isOwn = files.some(({ name }) => symbol.declarations.some(({ path }) => path.endsWith(`/${name}`)));
    return isOwn ? undefined : FAMILIES.find(([names]) => names.test(symbol.name))?.[1];
  };
  const families = new Set(await Promise.all((await membersOf(type)).slice(0, 20).map(familyOfMember)));
  return families.size === 1 ? [...families][0] : undefined;
}

/** The expression that does not fit. The compiler marks the place where it goes. */
export function valueAt({ node }: Site): ts.Node {
  const { parent } = node;
  if (ts.isReturnStatement(node) && node.expression) return unwrapped(node.expression);
  const isHolder =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent);
  if (isHolder && parent.name === node && parent.initializer) return unwrapped(parent.initializer);
  const isTarget = ts.isBinaryExpression(parent) && parent.left === node && /^(\+|\?\?)?=$/.test(operatorOf(parent));
  return unwrapped(isTarget ? parent.right : node);
}

/** The call that has the wrong number of arguments. The compiler marks the extra ones, or else the callee. */
export function callAt({ node, nodes, error }: Site): ts.CallExpression | ts.NewExpression | undefined {
  const isCall = (each: ts.Node): each is ts.CallExpression | ts.NewExpression =>
    ts.isCallExpression(each) || ts.isNewExpression(each);
  const [, most = '0', got = '0'] = /(\d+) arguments?, but got (\d+)/.exec(error.message) ?? [];
  const isMarked = (argument: ts.Node): boolean => argument.getStart() === error.offset;
  const isShort = Number(got) < Number(most);
  return (
    (isShort ? undefined : nodes.filter(isCall).find((call) => call.arguments?.some(isMarked))) ?? closest(node, isCall)
  );
}

/** The types in "Type 'A' is not assignable to type 'B'" and its like, outermost first. */
export function misfits({ error }: Site): { from: string; to: string }[] {
  const sentence =
    /[Tt]ype '(.*)' (?:is not assignable to (?:parameter of )?type|is missing the following properties from type|but required in type) '(.*?)'(?=[.:]| with|$)/gm;
  return Array.from(error.message.matchAll(sentence), ([, from = '', to = '']) => ({ from, to }));
}

/** What a value that was not narrowed leads to. */
export const UNNARROWED: number[] = [
  ...MISFIT,
  ...NO_MEMBER,
  ...MAY_BE_MISSING,
  ...IS_UNKNOWN,
  ...BAD_OPERAND,
  2366,
  2488,
];

/** A test that does not compile narrows nothing, so later uses of what it tests fail too. */
export function unnarrowed({ source }: Site, tested: ts.Node): (error: CompileError) => boolean {
  const scope = functionAround(tested) ?? source.file;
  const root = /^(this\.)?[\w$#]+/.exec(tested.getText())?.[0] ?? '';
  return ({ code, offset }) => {
    if (!UNNARROWED.includes(code) || offset < scope.pos || offset >= scope.end) return false;
    const line = source.file.text.slice(source.file.text.lastIndexOf('\n', offset) + 1).split('\n', 1)[0] ?? '';
    return (
      code === 2366 ||
      (offset > tested.end && line.split(/\.{3}|[^\w$#.]+/).some((word) => `${word}.`.startsWith(`${root}.`)))
    );
  };
}

export function typeParameter(
  { nodes }: Pick<Site, 'nodes'>,
  name: string | undefined,
): ts.TypeParameterDeclaration | undefined {
  return nodes.filter(ts.isTypeParameterDeclaration).find((each) => each.name.text === name);
}

/** A sentence to add where the learner has tested the value already, so that the fault may be in that test. */
export function despiteTest({ nodes }: Site, value: ts.Node): string {
  const scope = functionAround(value);
  const isTested = (each: ts.Node): boolean =>
    isCondition(each) || (ts.isExpression(each.parent) && isTested(each.parent));
  const test = nodes.findLast(
    (each) =>
      each.end <= value.pos && each.getText() === value.getText() && functionAround(each) === scope && isTested(each),
  );
  return test ? ` The test on line ${lineOf(test)} does not make sure of that for this line.` : '';
}

/** The one interface or type of the attempt and the given files that has this member. */
export function typeWithMember({ files, kata }: Site, member: string): string | undefined {
  const text = [...files.map(({ file }) => file.text), ...Object.values(kata.files.given)].join('\n');
  const [only, rival] = [...text.matchAll(/\b(?:interface|type) (\w+) (?:= )?\{([^{}]*)\}/g)].filter(
    ([, , body = '']) => body.split(/[;,\n]/).some((line) => /^\s*(?:readonly )?(\w+)/.exec(line)?.[1] === member),
  );
  return rival ? undefined : only?.[1];
}

/** The value whose member is missing, or that does not fit. */
export const subjectOf = (site: Site): ts.Node => accessOf(site.node)?.expression ?? valueAt(site);
