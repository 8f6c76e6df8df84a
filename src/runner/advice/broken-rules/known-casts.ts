import * as ts from 'typescript/ast';
import type { Kata } from '../../../kata/kata.js';
import { code } from '../tip.js';
import { operatorOf } from '../tree.js';

export interface Cast {
  kata: Kata;
  node: ts.AssertionExpression;
  value: ts.Node;
  /** The text of the value, and of the type that it is cast to. */
  text: string;
  type: string;
  /** What uses the result, and the property that it reads. */
  user: ts.Node;
  property: string | undefined;
  /** The callee that gave the value, such as `JSON.parse`. */
  maker: string;
  declared: ts.Node | undefined;
  origin: ts.Node;
}

export type WayRoundCast = (cast: Cast) => string | undefined | false;

/** The type that a variable or a parameter is declared with, or ''. */
export const declaredType = ({ declared }: Cast): string =>
  (declared &&
    (ts.isParameterDeclaration(declared) || ts.isVariableDeclaration(declared)) &&
    declared.type?.getText()) ||
  '';

const GIVES: [maker: RegExp, type: RegExp][] = [
  [/^(Number|parseInt|parseFloat|Math\.\w+)$/, /^number$/],
  [/^String$|\.(join|trim|toFixed)$/, /^string$/],
  [/\.split$|^Object\.keys$/, /^string\[\]$/],
];

/** Casts of a value whose type the code shows. A test for what is known already would be no way round. */
export const KNOWN_CASTS: WayRoundCast[] = [
  ({ maker, type }) =>
    GIVES.some(([makers, types]) => makers.test(maker) && types.test(type)) &&
    `${code(maker)} gives a ${code(type)} already. Leave the cast out.`,
  ({ value, type }) =>
    type === 'number' &&
    /^[-*/%]$/.test(operatorOf(value)) &&
    'This is a number already, and a cast rounds nothing. Leave it out; `Math.trunc` drops a fraction.',
  (cast) => {
    const [, rest, missing] = /^(.*) \| (null|undefined)$/.exec(declaredType(cast)) ?? [];
    return rest === cast.type && `Test ${code(`${cast.text} !== ${missing}`)} instead: after that, it has this type.`;
  },
  (cast) =>
    declaredType(cast) === `readonly ${cast.type}` &&
    `A cast copies nothing, so the original could then be changed. A copy is yours to change: ${code(`[...${cast.text}]`)}.`,
  (cast) => {
    const [, name] = /^(Map|Set)</.exec(cast.type) ?? [];
    return (
      name &&
      declaredType(cast) === 'unknown' &&
      `Test ${code(`${cast.text} instanceof ${name}`)} instead. That says nothing of what it holds, so test that too.`
    );
  },
];
