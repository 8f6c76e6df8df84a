import type { Node } from 'typescript/ast';
import { type Checker, TypeFormatFlags } from 'typescript/async';

/** A type may lead to the next one that is wanted, but seldom further. */
const MAX_ROUNDS = 3;

/** Without its alias or its `readonly`. A type parameter stands for its constraint, and a union or a function is put in parentheses. */
async function plainType(checker: Checker, value: Node): Promise<string> {
  const own = await checker.getTypeAtLocation(value);
  const bound = own.isTypeParameter() && (await checker.getBaseConstraintOfType(own));
  const type = await checker.getBaseTypeOfLiteralType(bound || own);
  const text = await checker.typeToString(type, undefined, TypeFormatFlags.InTypeAlias);
  if (text !== 'boolean' && /\||=>/.test(text.replace(/[<({[].*[>)}\]]/s, ''))) return `(${text})`;
  return text
    .replace(/^readonly |^Readonly(?=Map|Set)/, '')
    .replace(/^\[(.*)\]$/s, (_, items: string) => (items.startsWith('Promise<') ? 'Promise<?>[]' : '?[]'));
}

/** Lets `look` use types as if they were at hand: it runs again, once the checker has given those that it asked for. */
export async function withTypes<Result>(
  checker: Checker,
  look: (typeOf: (value: Node) => string) => Result,
): Promise<Result> {
  const known = new Map<Node, string>();
  for (let round = 1; ; round++) {
    const wanted = new Set<Node>();
    const result = look((value) => {
      if (!known.has(value)) wanted.add(value);
      return known.get(value) ?? '';
    });
    if (wanted.size === 0 || round > MAX_ROUNDS) return result;
    await Promise.all([...wanted].map(async (value) => known.set(value, await plainType(checker, value))));
  }
}
