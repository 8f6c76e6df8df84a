import {
  isAccessExpression,
  isAssertionExpression,
  isBinaryExpression,
  isBindingElement,
  isCallOrNewExpression,
  isForOfStatement,
  isFunctionLikeDeclaration,
  isIdentifier,
  isParameterDeclaration,
  isPropertyAccessExpression,
  isVariableDeclaration,
  type Node,
} from 'typescript/ast';
import { closest, descendants } from '../../compiler/syntax.js';
import { type Facts, mentionsAny } from './loose.js';
import { annotationOf, initializerOf, isAssignment, resultIn } from './places.js';
import { type Source, sourceOf, UNKNOWN_MEMBER } from './sources.js';

export interface Origin {
  node: Node;
  source: Source;
}

/** Follows a loose value back to where its `any` came from. An annotation or a cast ends the trail: the learner's own word. */
export function createTracer(nodes: Node[], facts: Facts): (value: Node) => Origin[] {
  const { isLoose, declared } = facts;

  /** The loose values that this one is made from; undefined when it is made from none. */
  const madeFrom = (node: Node): Node[] | undefined => {
    if (isAssertionExpression(node)) return [];
    if (isBindingElement(node)) return undefined;
    if (isFunctionLikeDeclaration(node)) return node.type ? [] : resultsOf(node);
    if (isParameterDeclaration(node)) return handedTo(node);
    const isCall = isCallOrNewExpression(node);
    const name = isCall ? node.expression : node;
    const { node: declaration, text = 'any' } = declared.get(name) ?? {};
    const parts = loosePartsOf(node).filter((part) => !isFunctionLikeDeclaration(part) || resultsOf(part).length > 0);
    const isOwn = declaration !== undefined && mentionsAny(text);
    const found = [...parts, ...(isOwn ? valuesOf(declaration) : [])];
    return found.length > 0 || isOwn ? found : undefined;
  };

  const loosePartsOf = (node: Node): Node[] => {
    const parts: Node[] = [];
    node.forEachChild((child) => {
      if (isLoose(child)) parts.push(child);
      else if (!facts.typeOf(child)) parts.push(...loosePartsOf(child));
    });
    return parts;
  };

  const resultsOf = (owner: Node): Node[] =>
    descendants(owner)
      .filter((node) => closest(node, isFunctionLikeDeclaration) === owner)
      .flatMap((node) => resultIn(node) ?? [])
      .filter(isLoose);

  /** A callback is handed what the rest of the call holds. */
  const handedTo = (parameter: Node): Node[] | undefined => {
    const call = parameter.parent.parent;
    const parts = isCallOrNewExpression(call)
      ? loosePartsOf(call).filter((part) => !isFunctionLikeDeclaration(part))
      : [];
    return parts.length > 0 ? parts : undefined;
  };

  const valuesOf = (declaration: Node): Node[] => {
    if (annotationOf(declaration)) return [];
    if (isFunctionLikeDeclaration(declaration)) return [declaration];
    if (isBindingElement(declaration)) {
      const whole = valuesOf(declaration.parent.parent);
      const member = declaration.propertyName ?? declaration.name;
      return whole.length === 0 && UNKNOWN_MEMBER.test(member?.getText() ?? '') ? [declaration] : whole;
    }
    const initializer = initializerOf(declaration);
    if (isParameterDeclaration(declaration) && !initializer) return [declaration];
    const loop = declaration.parent.parent;
    const first = isVariableDeclaration(declaration) && isForOfStatement(loop) ? loop.expression : initializer;
    return [...(first ? [first] : []), ...nodes.flatMap((node) => storedBy(node, declaration))].filter(isLoose);
  };

  const storedBy = (node: Node, declaration: Node): readonly Node[] => {
    const names = (place: Node): boolean =>
      declared.get(place)?.node === declaration || (isAccessExpression(place) && names(place.expression));
    if (isBinaryExpression(node)) return isAssignment(node) && names(node.left) ? [node.right] : [];
    if (!isCallOrNewExpression(node) || !isPropertyAccessExpression(node.expression)) return [];
    const { name, expression } = node.expression;
    return /^(push|unshift|add|set)$/.test(name.text) && names(expression) ? (node.arguments?.slice(-1) ?? []) : [];
  };

  const steps = new Map<Node, Node[] | undefined>();
  return (value) => {
    const origins: Origin[] = [];
    const trail = new Set([value]);
    for (const node of trail) {
      if (!steps.has(node)) steps.set(node, madeFrom(node));
      const earlier = steps.get(node);
      for (const each of earlier ?? []) trail.add(each);
      const source = earlier ? undefined : sourceOf(node, facts);
      // Each mention of a narrowed variable is the same value.
      if (source) origins.push({ source, node: (isIdentifier(node) && declared.get(node)?.node) || node });
    }
    return origins;
  };
}
