import * as ts from 'typescript/ast';
import { code } from '../tip.js';
import { accessOf } from '../tree.js';
import { membersOf, type Site } from './site.js';

/** A union that nobody wrote was inferred from some other mistake, and narrowing it would hide that. */
export const writesUnion = ({ files, kata }: Site): boolean =>
  [...files.map(({ file }) => file.text), ...Object.values(kata.files.given)].some((text) => /[^|]\|[^|]/.test(text));

export async function unionMember(site: Site): Promise<string | undefined> {
  const { checker, node } = site;
  const access = accessOf(node);
  if (!access) return undefined;
  const name = access.name.text;
  const value = access.expression.getText();
  const union = await checker.getNonNullableType(await checker.getTypeAtLocation(access.expression));
  const members = await membersOf(union);
  const isNamed = !(await checker.typeToString(union)).includes('|');
  const has = await Promise.all(
    members.map(async (member) => checker.getPropertyOfType(await checker.getApparentType(member), name)),
  );
  const owner = members.find((_, index) => has[index]);
  if (!owner || members.length < 2 || !(isNamed || writesUnion(site))) return undefined;
  const type = await checker.typeToString(await checker.getBaseTypeOfLiteralType(owner));
  const lead = `Only some of what ${code(value)} can be has ${code(name)}. Narrow it first`;
  if (ts.isCallExpression(access.expression))
    return `${lead}. A call cannot be narrowed, so keep its result in a \`const\`.`;
  if (/^(string|number|boolean)$/.test(type)) return `${lead}: \`if (typeof ${value} === '${type}')\`.`;
  if (type.endsWith('[]'))
    return `${lead}: \`if (Array.isArray(${value}))\`, or rule out the other cases with \`typeof\`.`;
  const others = members.filter((_, index) => !has[index]);
  for (const tag of await owner.getProperties()) {
    const literal = await checker.typeToString(await checker.getTypeOfSymbol(tag));
    const isShared =
      /^(".*"|true|false)$/.test(literal) &&
      (await Promise.all(others.map((other) => checker.getPropertyOfType(other, tag.name)))).every(Boolean);
    if (isShared) return `${lead}, by its tag: \`if (${value}.${tag.name} === ${literal.replaceAll('"', "'")})\`.`;
  }
  const areObjects = members.every((member) => member.isObjectType());
  return areObjects ? `${lead}: \`if ('${name}' in ${value})\`.` : `${lead}.`;
}
