import * as ts from 'typescript/ast';
import { closest, descendants, hasModifier } from '../../compiler/syntax.js';
import { referenceText } from '../against-task.js';
import { code, prefix, replace } from '../tip.js';
import { contains, isFunction } from '../tree.js';
import { failsOnTypes, found, type Suspect, tells } from './failing.js';

const mentions = (node: ts.Node | undefined, name: string): boolean =>
  node?.getText().split(/\W+/).includes(name) ?? false;

/** Signatures that say something other than what was meant. */
export const SIGNATURES: Suspect[] = [
  (node, failing) => {
    if (
      !ts.isTypeParameterDeclaration(node) ||
      !(isFunction(node.parent) || ts.isMethodSignatureDeclaration(node.parent))
    )
      return undefined;
    const { name, parent } = node;
    const declares = (each: ts.Node): each is ts.ClassDeclaration =>
      (each as ts.ClassDeclaration).typeParameters?.some((other) => other.name.text === name.text) ?? false;
    const outer = closest(parent.parent, declares);
    if (
      !outer?.name ||
      (ts.isClassDeclaration(outer) &&
        outer.members.some((each) => contains(each, node) && hasModifier(each, ts.SyntaxKind.StaticKeyword)))
    )
      return undefined;
    const way =
      node.constraint && ts.isMethodDeclaration(parent)
        ? `A method cannot bound that one.${/\bthis: /.test(referenceText(failing.kata)) ? ' It can take a `this` parameter, whose type says what this object must fit.' : ''}`
        : 'To use that one, leave it out here.';
    return (
      failsOnTypes(failing) &&
      found(node, `This declares a new ${code(name)}, which hides the ${code(name)} of ${code(outer.name)}. ${way}`)
    );
  },
  (node, failing) => {
    if (!ts.isTypeParameterDeclaration(node) || !ts.isFunctionDeclaration(node.parent)) return undefined;
    const { name, parent, constraint } = node;
    const others = parent.typeParameters?.filter((each) => each !== node) ?? [];
    const meant = parent.parameters.find((each) => each.type?.getText() === constraint?.getText());
    return (
      meant?.type &&
      mentions(parent.type, name.text) &&
      ![...parent.parameters, ...others].some((each) => mentions(each, name.text)) &&
      failsOnTypes(failing) &&
      found(meant.type, `No parameter has ${code(name)} in its type, so a call cannot infer it.`)
    );
  },
  (node, failing) =>
    ts.isParameterDeclaration(node) &&
    node.dotDotDotToken &&
    node.type &&
    /^\[\w+\]$/.test(node.type.getText()) &&
    failsOnTypes(failing) &&
    found(
      node.type,
      `${code(node.type)} is a tuple of exactly one item. Any number of them is an array.`,
      replace(node.type, `${node.type.getText().slice(1, -1)}[]`),
    ),
  (node, failing) =>
    ts.isParameterDeclaration(node) &&
    (ts.isConstructorTypeNode(node.parent) || ts.isFunctionTypeNode(node.parent)) &&
    /^args: (never|any)\[\]$/.test(node.getText()) &&
    failsOnTypes(failing) &&
    found(
      node,
      'This is one parameter, which takes an array. For any list of arguments, put `...` before it.',
      prefix(node, '...'),
    ),
  (node, failing) =>
    ts.isParameterDeclaration(node) &&
    (ts.isConstructorTypeNode(node.parent) || ts.isFunctionTypeNode(node.parent)) &&
    node.type &&
    /^\.\.\.\w+: unknown\[\]$/.test(node.getText()) &&
    tells(failing, /Types of parameters[\s\S]*'unknown' is not assignable/) &&
    found(
      node.type,
      'This asks for one that accepts every argument. To allow any parameters at all, write `never[]`.',
      replace(node.type, 'never[]'),
    ),
  (node, failing) =>
    ts.isTypeReferenceNode(node) &&
    ts.isTupleTypeNode(node.parent) &&
    node.parent.elements.length > 1 &&
    new RegExp(`\\b${node.typeName.getText()} extends (readonly )?\\w+\\[\\]`).test(failing.source.file.text) &&
    /\[(\w+, )?\.\.\.(\w+: )?[A-Z]/.test(referenceText(failing.kata)) &&
    failsOnTypes(failing) &&
    found(
      node,
      `${code(node)} is a list, and here it is one item of the tuple. To put in its items, write ${code(`...${node.getText()}`)}.`,
    ),
  (node, failing) =>
    ts.isTypePredicateNode(node) &&
    /^asserts \w+ is true$/.test(node.getText()) &&
    failsOnTypes(failing) &&
    found(
      node,
      'This narrows only the boolean. Without `is true`, the compiler takes the condition itself to hold.',
      replace(node, node.getText().replace(' is true', '')),
    ),
  (node, failing) => {
    if (!isFunction(node) || !node.body || !tells(failing, /\(TS(2345|2554|2769|2575)\)/)) return undefined;
    const name =
      (ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) && /^\w+$/.exec(node.name?.getText() ?? '')?.[0];
    const declaration = new RegExp(`^ *(export function )?${name}[<(]`, 'gm');
    const [own = 0, wanted = 0] = [failing.source.file.text, referenceText(failing.kata)].map(
      (text) => text.match(declaration)?.length,
    );
    return (
      own > 1 &&
      own < wanted &&
      found(
        descendants(node).find((each) => each.getText() === name) ?? node,
        'Callers see only the overloads, and not this signature with the body. Every way to call it needs an overload above.',
      )
    );
  },
  (node, failing) =>
    ts.isParameterDeclaration(node) &&
    ts.isMethodDeclaration(node.parent) &&
    node.name.getText() === 'self' &&
    node.type &&
    failsOnTypes(failing) &&
    found(
      node.name,
      '`self` is an ordinary parameter, which callers must pass. The one that gives the object its type is named `this`.',
    ),
];
