import * as ts from 'typescript/ast';
import type { Type } from 'typescript/async';
import type { CompileError } from '../../compiler/diagnostics.js';
import { code, prefix, replace, spanOf, type Tip } from '../tip.js';
import { declarationOf, functionAround, isAsync, isFunction, isGenerator, methodCall, originOf } from '../tree.js';
import { presentType, wantedAt, wantedFunction } from './fits.js';
import { COMPARATOR } from './functions.js';
import { type Entry, familyOf, MISFIT, misfits, type Site, valueAt } from './site.js';

/** A call where the function itself is wanted. */
async function calledTooSoon(site: Site): Promise<Tip | undefined> {
  const value = valueAt(site);
  if (!ts.isCallExpression(value)) return undefined;
  const count = await wantedFunction(site, value);
  const type = await presentType(site, value);
  if (count === undefined || /=>|^Function$/.test(await site.checker.typeToString(type))) return undefined;
  if ((await type.getCallSignatures()).length > 0) return undefined;
  const takesNone = count === 0 || /^set(Timeout|Interval)\(/.test(value.parent.getText());
  return {
    message: `A function is wanted here, and this passes the result of calling one.${takesNone ? ` Wrap it: ${code(`() => ${value.getText()}`)}.` : ''}`,
  };
}

/** A function that only throws, and is declared to come back. */
function voidForNever(site: Site): Tip | undefined {
  const value = valueAt(site);
  const declared = ts.isCallExpression(value) && declarationOf(value.expression, site.nodes);
  if (!declared || !ts.isFunctionDeclaration(declared) || misfits(site)[0]?.from !== 'void') return undefined;
  const { body, type, name } = declared;
  const last = body?.statements.at(-1);
  if (!name || !last || !ts.isThrowStatement(last) || /\breturn\b/.test(body?.getText() ?? '')) return undefined;
  return {
    message: `${code(name)} always throws, so its return type is \`never\`. \`void\` says that it comes back, with no value.`,
    at: spanOf(type ?? name),
    edits: type && replace(type, 'never'),
  };
}

/** What a call gives back is not what it was taken for. */
export const RESULTS: Entry[] = [
  [MISFIT, calledTooSoon],
  [MISFIT, voidForNever],
  [
    MISFIT,
    (site) => {
      const { method, call } = methodCall(originOf(valueAt(site), site.nodes)) ?? {};
      return (
        method === 'catch' &&
        call &&
        /^Promise<(void \| .*|.* \| void)>$/.test(misfits(site)[0]?.from ?? '') && {
          message:
            'A `catch` handler that ends without throwing turns the rejection into a result. To let it stay one, throw the error again.',
          at: spanOf(call.arguments[0] ?? call),
          explains: ({ message }) => message.includes('Promise<'),
        }
      );
    },
  ],
  [
    MISFIT,
    (site) => {
      const value = valueAt(site);
      const maker = ts.isCallExpression(value) && declarationOf(value.expression, site.nodes);
      const { from = '', to = '' } = misfits(site).at(-1) ?? {};
      return (
        maker &&
        ts.isFunctionDeclaration(maker) &&
        !maker.type &&
        /^(string "|boolean (true|false)$)/.test(`${from} ${to}`) && {
          message: `With no return type, the compiler widens what ${code(value.expression)} gives to ${code(from)}, where only ${code(to)} fits. Write its return type.`,
          at: spanOf(maker.name ?? maker),
        }
      );
    },
  ],
  [
    MISFIT,
    (site) =>
      /^Type '(new |typeof ).* provides no match for the signature '\(/m.test(
        site.error.message.replace(/^ +/gm, ''),
      ) &&
      `${code(valueAt(site))} is a class, and a plain function is wanted. Write one that calls ${code(`new ${valueAt(site).getText()}(...)`)}.`,
  ],
  [
    [...MISFIT, 2339, 1345],
    async (site) => {
      const { error, nodes } = site;
      const value =
        error.code === 2339 && ts.isPropertyAccessExpression(site.node.parent)
          ? site.node.parent.expression
          : valueAt(site);
      const origin = originOf(value, nodes);
      const { method, call, receiver } = methodCall(origin) ?? {};
      const { from = '', to = '' } = misfits(site)[0] ?? {};
      if (method === 'forEach')
        return '`forEach` returns nothing. Use `map` for an array of results, or `filter`, `find` or `reduce`.';
      if (
        (method === 'push' || method === 'unshift') &&
        from === 'number' &&
        receiver &&
        (await familyOf(site, receiver)) === 'array'
      ) {
        const old = /^\[(.+)\]$/s.exec(receiver?.getText() ?? '')?.[1] ?? `...${receiver?.getText()}`;
        const added = call?.arguments.map((each) => each.getText()).join(', ');
        const copy = code(method === 'push' ? `[${old}, ${added}]` : `[${added}, ${old}]`);
        return {
          message: `${code(method)} changes the array and returns its new length.${to.endsWith('[]') ? ` For a new array with the item added, write ${copy}.` : ''}`,
          at: spanOf(origin),
        };
      }
      const callback = [origin, ...(call?.arguments ?? [])].find(ts.isArrowFunction);
      if (callback && ts.isBlock(callback.body) && /'void(\[\])?'/.test(error.message)) {
        const [only, ...rest] = callback.body.statements;
        if (only && ts.isLabeledStatement(only))
          return 'After `=>`, a brace starts a body. To return an object, put it in parentheses: `=> ({ ... })`.';
        const isCertain = only && rest.length === 0 && ts.isExpressionStatement(only);
        return {
          message: 'An arrow function with braces needs `return` to give a value.',
          ...(isCertain && { at: spanOf(only), edits: prefix(only, 'return ') }),
        };
      }
      const sorted = methodCall(site.node.parent)?.method ?? methodCall(functionAround(site.node)?.parent)?.method;
      if (/^(sort|toSorted)$/.test(sorted ?? '') && /'boolean'/.test(error.message)) return COMPARATOR;
      if (to === 'void' && ts.isReturnStatement(site.node))
        return 'The function is declared to return nothing (`void`), and this returns a value.';
      return from === 'void' && `${code(value)} gives no value: its function returns \`void\`.`;
    },
  ],
];

/** The compiler marks a whole function whose result does not fit. This is the error that its `return` would have. */
export async function errorOnReturn(site: Site): Promise<CompileError | undefined> {
  const { checker, error, nodes } = site;
  const value = MISFIT.includes(error.code) ? valueAt(site) : undefined;
  if (!value || !isFunction(value) || value.type || isGenerator(value)) return undefined;
  const [signature] = (await (await wantedAt(site, value))?.getCallSignatures()) ?? [];
  const held = async (type: Type | undefined): Promise<Type | undefined> =>
    type && isAsync(value) ? checker.getAwaitedType(type) : type;
  const wanted = await held(await signature?.getReturnType());
  for (const statement of nodes.filter(ts.isReturnStatement)) {
    if (!wanted || !statement.expression || functionAround(statement) !== value) continue;
    const given = await held(await checker.getTypeAtLocation(statement.expression));
    if (!given || (await checker.isTypeAssignableTo(given, wanted))) continue;
    const [from, to] = [await checker.typeToString(given), await checker.typeToString(wanted)];
    const message = `Type '${from}' is not assignable to type '${to}'.\n${error.message.split('\n').slice(2).join('\n')}`;
    return { ...error, code: 2322, offset: statement.getStart(), length: 'return'.length, message };
  }
  return undefined;
}
