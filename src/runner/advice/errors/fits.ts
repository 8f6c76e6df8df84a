import * as ts from 'typescript/ast';
import type { Type } from 'typescript/async';
import { membersOf, type Site } from './site.js';

/** The type that the place of a value asks for. */
export const wantedAt = async ({ checker }: Site, value: ts.Node): Promise<Type | undefined> =>
  ts.isExpression(value) ? checker.getContextualType(value) : undefined;

/** Whether a remedy that gave the value this type would leave it as unfit for its place as it is now. */
export async function staysUnfit(site: Site, value: ts.Node, type: Type | undefined): Promise<boolean> {
  const wanted = await wantedAt(site, value);
  return !type || (wanted !== undefined && !(await site.checker.isTypeAssignableTo(type, wanted)));
}

export async function presentType({ checker }: Site, value: ts.Node): Promise<Type> {
  return checker.getNonNullableType(await checker.getTypeAtLocation(value));
}

/** Whether some of what the type can be has the member. */
export async function mayHave({ checker }: Site, type: Type, member: string): Promise<boolean> {
  if ((await checker.typeToString(type)) === 'any') return true;
  const members = await membersOf(await checker.getNonNullableType(type));
  const found = await Promise.all(
    members.map(async (each) => checker.getPropertyOfType(await checker.getApparentType(each), member)),
  );
  return found.some(Boolean);
}

/** How many arguments are handed to the function that is wanted here. Undefined if something else would do. */
export async function wantedFunction(site: Site, value: ts.Node): Promise<number | undefined> {
  const wanted = await wantedAt(site, value);
  const [signature] = wanted ? await (await site.checker.getNonNullableType(wanted)).getCallSignatures() : [];
  return signature && (await signature.getParameters()).length;
}
