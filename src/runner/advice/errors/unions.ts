import { code } from '../tip.js';
import { accessOf, whyUnnarrowable } from '../tree.js';
import { presentType } from './fits.js';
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
  const union = await presentType(site, access.expression);
  const members = await membersOf(union);
  const isNamed = !(await checker.typeToString(union)).includes('|');
  const has = await Promise.all(
    members.map(async (member) => checker.getPropertyOfType(await checker.getApparentType(member), name)),
  );
  const owner = members.find((_, index) => has[index]);
  if (!owner || members.length < 2 || !(isNamed || writesUnion(site))) return undefined;
  const type = await checker.typeToString(await checker.getBaseTypeOfLiteralType(owner));
  const lead = `Only some of what ${code(value)} can be has ${code(name)}. Narrow it first`;
  const obstacle = whyUnnarrowable(access.expression, site.nodes);
  if (obstacle) return `${lead}. ${obstacle}, so keep the value in a \`const\`, and test that.`;
  if (/^(string|number|boolean)$/.test(type)) return `${lead}: \`if (typeof ${value} === '${type}')\`.`;
  if (type.endsWith('[]'))
    return `${lead}: \`if (Array.isArray(${value}))\`, or rule out the other cases with \`typeof\`.`;
  const others = members.filter((_, index) => !has[index]);
  for (const tag of await owner.getProperties()) {
    const literal = await checker.typeToString(await checker.getTypeOfSymbol(tag));
    const isShared =
      /^(".*"|true|false)$/.test(literal) &&
      (await Promise.all(others.map((other) => checker.getPropertyOfType(other, tag.name)))).every(Boolean);
    if (!isShared) continue;
    // A test for one case would lose the others that have the member.
    const isSole = others.length === members.length - 1;
    const test = isSole ? `if (${value}.${tag.name} === ${literal.replaceAll('"', "'")})` : `${value}.${tag.name}`;
    return `${lead}, by its tag: ${code(test)}.`;
  }
  const areObjects = members.every((member) => member.isObjectType());
  return areObjects ? `${lead}: \`if ('${name}' in ${value})\`.` : `${lead}.`;
}
