import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { code, replace, spanOf, type Tip } from '../tip.js';
import { accessOf, declarationOf, functionAround, inPlaceOf, isAsync, methodCall, originOf } from '../tree.js';
import { mayHave, presentType, staysUnfit, wantedFunction } from './fits.js';
import { familyOf, MISFIT, misfits, NO_MEMBER, type Site, typeText, valueAt } from './site.js';

/** Whether what the promise holds would do where the promise does not. */
async function wouldHelp(site: Site, promise: ts.Node): Promise<boolean> {
  const { checker, error, node } = site;
  const held = await checker.getAwaitedType(await presentType(site, promise));
  if (!held) return false;
  if (NO_MEMBER.includes(error.code)) return mayHave(site, held, node.getText());
  if (error.code === 2488) return /^string$|\]$|Itera|Generator|Map<|Set</.test(await checker.typeToString(held));
  if ([2362, 2363].includes(error.code)) return checker.isTypeAssignableTo(held, await checker.getNumberType());
  if (!MISFIT.includes(error.code) || promise !== valueAt(site)) return (await checker.typeToString(held)) !== 'void';
  return !(await staysUnfit(site, promise, await checker.getNonNullableType(held)));
}

/** A constructor or an accessor cannot be `async`, and an array's method would not wait for a callback that is. */
const mayBecomeAsync = (owner: ts.Node | undefined): boolean =>
  owner !== undefined &&
  ![ts.isConstructorDeclaration, ts.isGetAccessorDeclaration, ts.isSetAccessorDeclaration].some((is) => is(owner)) &&
  !methodCall(owner.parent);

export async function forgottenAwait(site: Site): Promise<Tip | undefined> {
  const { node, error, nodes } = site;
  const value = (NO_MEMBER.includes(error.code) && accessOf(node)?.expression) || valueAt(site);
  const holder = ts.isBindingElement(node.parent) ? closest(node, ts.isVariableDeclaration)?.initializer : undefined;
  const sides = holder
    ? [holder]
    : ts.isBinaryExpression(value)
      ? [value.left, value.right]
      : ts.isElementAccessExpression(value)
        ? [value, value.expression]
        : [value];
  if (MISFIT.includes(error.code) && /^Promise</.test(misfits(site)[0]?.to ?? '')) return undefined;

  if (MISFIT.includes(error.code) && (await wantedFunction(site, value)) !== undefined) return undefined;

  for (const side of sides) {
    const origin = originOf(side, nodes);
    const type = await typeText(site, side);
    if (/^Promise<.*>\[\]$/.test(type) && !misfits(site)[0]?.to.includes('Promise<'))
      return {
        message: `${code(side)} is an array of promises. \`await Promise.all(...)\` turns it into the array of their values.`,
      };
    const isAwaited = ts.isReturnStatement(node) && isAsync(functionAround(node));
    if (isAwaited || (await familyOf(site, side)) !== 'promise') continue;
    const fact = { message: `${code(side)} is a promise, not yet its value.` };
    const result = ts.isReturnStatement(node) && ts.isNewExpression(side) && functionAround(node)?.type;
    if (result)
      return {
        message: `This returns a promise, and the return type says ${code(result)}. A promise of that is ${code(`Promise<${result.getText()}>`)}.`,
      };
    if (!(await wouldHelp(site, side))) return fact;
    if (side === origin && ts.isPropertyAccessExpression(origin.parent) && closest(origin, ts.isAwaitExpression)) {
      return {
        message: `\`await\` applies to the whole chain. Wait for the promise first: ${code(`(await ${origin.getText()}).${origin.parent.name.text}`)}.`,
      };
    }
    const canWait = isAsync(functionAround(origin));
    // What a callback is handed, or a pattern takes apart, became a promise somewhere else.
    const declared = declarationOf(side, nodes);
    if (declared && (ts.isBindingElement(declared) || (ts.isParameterDeclaration(declared) && !declared.type)))
      return fact;
    // It is used as a promise elsewhere, so it is the place that may have the wrong type.
    if (['then', 'catch', 'finally'].some((method) => site.source.file.text.includes(`${side.getText()}.${method}(`)))
      return { message: `${code(side)} is a promise, and the type of this place is that of its value.` };
    if (!canWait && !mayBecomeAsync(functionAround(origin))) return fact;
    const isCertain = canWait && ts.isCallExpression(origin);
    return {
      message: `${fact.message} Put \`await\` before ${side === origin ? 'it' : code(origin)}${canWait ? '' : ', and mark the function around it `async`, so that it returns a `Promise`'}.`,
      ...(isCertain && { at: spanOf(origin), edits: replace(origin, inPlaceOf(origin, `await ${origin.getText()}`)) }),
    };
  }
  return undefined;
}
