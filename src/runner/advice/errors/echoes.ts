import * as ts from 'typescript/ast';
import type { CompileError } from '../../compiler/diagnostics.js';
import { closest, descendants } from '../../compiler/syntax.js';
import { inside } from '../tip.js';
import { accessOf, contains, declarationOf, functionAround, isFunction, rootOf } from '../tree.js';
import { IS_UNKNOWN, NO_NAME, type Subject, siteOf, UNNARROWED } from './site.js';

/** The errors that hang on what type something has, and so may come from a mistake elsewhere. */
export const ABOUT_TYPES: number[] = [
  ...UNNARROWED,
  ...[2344, 2349, 2353, 2355, 2367, 2394, 2416, 2420, 2454, 2536, 2538, 2554, 2564, 2678, 7006, 7031, 7053],
];
/** The errors that hang on what a class extends. */
const ABOUT_BASE = [2335, 2377, 4112, 4113, 17009];
/** A missing `async` or `*`. */
const WRONG_KIND_OF_FUNCTION = [1103, 1163, 1308, 2311];

/** More than any kata needs. Each is compared with every other, for every error. */
const MAX_DECLARATIONS = 200;

type Named = ts.Node & { name?: ts.Node; type?: ts.Node; initializer?: ts.Node };

const isDeclaration = (node: ts.Node): node is Named =>
  [
    isFunction,
    ts.isVariableDeclaration,
    ts.isParameterDeclaration,
    ts.isPropertyDeclaration,
    ts.isTypeAliasDeclaration,
    ts.isInterfaceDeclaration,
    ts.isClassDeclaration,
    ts.isImportSpecifier,
  ].some((is) => is(node));

const knownNames = new WeakMap<ts.Node, string[]>();

/** Remembered, as each declaration is asked about once for every other. */
function namesIn(node: ts.Node): string[] {
  const isName = (each: ts.Node): boolean => ts.isIdentifier(each) || ts.isPrivateIdentifier(each);
  const names = knownNames.get(node) ?? [
    ...new Set(
      descendants(node)
        .filter(isName)
        .map((each) => each.getText()),
    ),
  ];
  knownNames.set(node, names);
  return names;
}

/** The parts of a declaration that its type comes from. */
function sourcesOf(node: Named): ts.Node[] {
  if (ts.isClassDeclaration(node)) return [...(node.heritageClauses ?? []), ...(node.typeParameters ?? [])];
  if (isFunction(node)) return [...(node.typeParameters ?? []), ...node.parameters, ...(node.type ? [node.type] : [])];
  const loop = node.parent.parent;
  if (ts.isVariableDeclaration(node) && ts.isForOfStatement(loop)) return [loop.expression];
  return [node.initializer && node.type ? node.type : node];
}

/** The declarations that an error leaves in doubt, and those that are built on them. */
function declarationsInDoubt(subject: Subject, cause: CompileError): Named[] {
  const { node, nodes } = siteOf(subject, cause);
  const all = nodes.filter(isDeclaration).slice(0, MAX_DECLARATIONS);
  const doubted = new Set(
    all.filter((each) => each.name === node || sourcesOf(each).some((part) => contains(part, node))),
  );
  // The compiler marks the name of a variable whose value does not fit, and its written type stands.
  if (ABOUT_TYPES.includes(cause.code)) doubted.delete(node.parent);
  const owner = WRONG_KIND_OF_FUNCTION.includes(cause.code) && functionAround(node);
  if (owner) doubted.add(owner);
  for (const each of doubted) {
    for (const other of all) if (sourcesOf(other).some((part) => mentions(part, each))) doubted.add(other);
  }
  return [...doubted];
}

function mentions(node: ts.Node, declared: Named): boolean {
  if (!declared.name || !namesIn(declared.name).some((name) => namesIn(node).includes(name))) return false;
  const isLocal = ts.isVariableDeclaration(declared) || ts.isParameterDeclaration(declared);
  const scope = isLocal && functionAround(declared);
  return !scope || ts.isConstructorDeclaration(scope) || contains(scope, node);
}

/** The expression or the declaration that an error is part of, without the blocks around it. */
const phraseOf = (node: ts.Node): ts.Node =>
  node.parent &&
  ts.isExpression(node) &&
  !ts.isBlock(node.parent) &&
  !/^(if|for|while|switch)\b/.test(node.parent.getText())
    ? phraseOf(node.parent)
    : node;

/** Which errors would perhaps go if `cause` were mended. */
function reachOf(subject: Subject, cause: CompileError): (error: CompileError) => boolean {
  const origin = siteOf(subject, cause).node;
  const doubted = declarationsInDoubt(subject, cause);
  const branching = closest(origin, ts.isIfStatement);
  const faulty = branching && contains(branching.expression, origin) ? branching : undefined;
  const tested = faulty ? namesIn(faulty.expression) : [];
  const heir = (closest(origin, ts.isHeritageClause) ?? (cause.code === 2420 ? origin : undefined))?.parent;
  return (error) => {
    if (heir && ABOUT_BASE.includes(error.code)) return inside(heir)(error);
    if (error === cause || !ABOUT_TYPES.includes(error.code)) return false;
    const { node } = siteOf(subject, error);
    const phrase = phraseOf(node);
    const isAboutResult = (owner: Named): boolean =>
      owner.type === node || (ts.isReturnStatement(node) && functionAround(node) === owner);
    const isUnnarrowed =
      error.offset > cause.offset &&
      functionAround(node) === functionAround(origin) &&
      (namesIn(phrase).some((name) => tested.includes(name)) ||
        // A test of one name can narrow another, which was taken from the same tuple or object.
        (faulty !== undefined && contains(faulty, node) && /\b(undefined|null)\b/.test(error.message)));
    return (
      isUnnarrowed ||
      // A parameter without a proper type fails to narrow, or to infer, whatever it meets.
      doubted.some((each) => ts.isParameterDeclaration(each) && contains(each, origin) && inside(each.parent)(error)) ||
      (!ts.isTypeNode(node) && node !== origin && contains(accessOf(node) ?? node, origin) && !isFunction(node)) ||
      doubted.some((each) => (isFunction(each) && isAboutResult(each)) || mentions(phrase, each))
    );
  };
}

/** The errors that may follow from another one. Of two that may each follow from the other, the later does. */
export function possibleEchoes(subject: Subject, errors: CompileError[]): CompileError[] {
  const reaches = new Map(errors.map((cause) => [cause, reachOf(subject, cause)]));
  const leads = (cause: CompileError, error: CompileError): boolean => reaches.get(cause)?.(error) === true;
  return errors.filter((error) =>
    errors.some((cause) => leads(cause, error) && (cause.offset < error.offset || !leads(error, cause))),
  );
}

/** An error in a call, a base class or an initializer leaves what depends on it without a type. */
export function isSymptom(subject: Subject, error: CompileError): boolean {
  const base = closest(siteOf(subject, error).node, ts.isClassDeclaration)?.heritageClauses?.[0];
  const isOnBase = (other: CompileError): boolean =>
    base !== undefined && NO_NAME.includes(other.code) && inside(base)(other);
  if ([4112, 4113, 2339].includes(error.code) && subject.source.errors.some(isOnBase)) return true;
  const isWithin = (other: CompileError): boolean =>
    other !== error && other.offset >= error.offset && other.offset < error.offset + error.length;
  if (/^\w+( of type)? 'any' is not assignable/.test(error.message)) return subject.source.errors.some(isWithin);
  if (IS_UNKNOWN.includes(error.code)) {
    const declared = closest(
      declarationOf(rootOf(siteOf(subject, error).node), subject.source.nodes),
      (each) => ts.isVariableDeclaration(each) || ts.isParameterDeclaration(each),
    );
    const holder = declared?.type ? undefined : closest(declared, ts.isVariableDeclaration);
    return (
      holder !== undefined &&
      !holder.type &&
      subject.source.errors.some((other) => other !== error && inside(holder)(other))
    );
  }
  if (error.code !== 7006 && error.code !== 7031) return false;
  const callback = closest(siteOf(subject, error).node, ts.isParameterDeclaration)?.parent;
  return (
    callback !== undefined &&
    (ts.isCallExpression(callback.parent) ||
      ts.isPropertyAssignment(callback.parent) ||
      ts.isReturnStatement(callback.parent)) &&
    subject.source.errors.some(({ code }) => code < 7000)
  );
}
