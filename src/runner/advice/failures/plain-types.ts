import type { Node } from 'typescript/ast';
import { type Checker, TypeFlags, TypeFormatFlags } from 'typescript/async';

/** Without its alias or `readonly`. A type parameter stands for its bound. A union or a function is in parentheses. */
async function plainType(checker: Checker, value: Node): Promise<string> {
  const own = await checker.getTypeAtLocation(value);
  const bound = own.isTypeParameter() && (await checker.getBaseConstraintOfType(own));
  const written = bound || own;
  // Each question is a round trip, while a learner waits.
  const mayBeLiteral = written.flags & (TypeFlags.Literal | TypeFlags.Union);
  const type = mayBeLiteral ? await checker.getBaseTypeOfLiteralType(written) : written;
  const text = await checker.typeToString(type, undefined, TypeFormatFlags.InTypeAlias);
  if (text !== 'boolean' && /\||=>/.test(text.replace(/[<({[].*[>)}\]]/s, ''))) return `(${text})`;
  return text
    .replace(/^readonly |^Readonly(?=Map|Set)/, '')
    .replace(/^\[(.*)\]$/s, (_, items: string) => (items.startsWith('Promise<') ? 'Promise<?>[]' : '?[]'));
}

export type TypeOf = (value: Node) => string;

/** Lets `look` use types as if they were at hand: where it asks for one, it runs again once the checker has given it. */
export async function eachWithTypes<Item, Result>(
  checker: Checker,
  items: Item[],
  look: (item: Item, typeOf: TypeOf) => Result,
): Promise<Result[]> {
  const known = new Map<Node, string>();
  const results: Result[] = [];
  const wanted: Node[] = [];
  const typeOf: TypeOf = (value) => {
    if (!known.has(value)) wanted.push(value);
    return known.get(value) ?? '';
  };
  for (let waiting = [...items.entries()]; waiting.length > 0; ) {
    waiting = waiting.filter(([index, item]) => {
      const before = wanted.length;
      results[index] = look(item, typeOf);
      return wanted.length > before;
    });
    const asked = [...new Set(wanted.splice(0))];
    await Promise.all(asked.map(async (value) => known.set(value, await plainType(checker, value))));
  }
  return results;
}
