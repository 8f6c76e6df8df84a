import * as ts from 'typescript/ast';
import { code, inside, prefix, replace, spanOf, suffix } from '../tip.js';
import { functionAround, isGenerator, methodCall, originOf } from '../tree.js';
import { forgottenAwait } from './awaiting.js';
import { wantedAt } from './fits.js';
import { BAD_OPERAND, type Entry, MISFIT, misfits, NO_MEMBER, type Site, valueAt } from './site.js';

/** Whether the value is what the promise that is wanted should hold. */
async function fitsOnceWrapped(site: Site, value: ts.Node): Promise<boolean> {
  const { checker } = site;
  const wanted = await wantedAt(site, value);
  const held = wanted && (await checker.getAwaitedType(wanted));
  return held !== undefined && checker.isTypeAssignableTo(await checker.getTypeAtLocation(value), held);
}

export const ASYNC_CALLBACK =
  'does not wait for an `async` callback. For one item after another, use a `for...of` loop with `await`. For all at once, give `Promise.all` the promises that `map` makes.';

const NEEDS_STAR =
  '`yield` works only in a generator, which has a star: `function* name()`, or `*name()` for a method.';
const NEXT_GIVES = '`next()` gives `{ done, value }`, not the item. Test `done`, and then use `value`.';

/** Promises and generators. */
export const ASYNC: Entry[] = [
  [
    MISFIT,
    (site) => {
      const wait = valueAt(site);
      const { from = '', to = '' } = misfits(site)[0] ?? {};
      return (
        ts.isAwaitExpression(wait) &&
        from === `() => Promise<${to}>` && {
          message: `${code(wait.expression)} is a function, and \`await\` does not call it.`,
          at: spanOf(wait),
          edits: suffix(wait, '()'),
        }
      );
    },
  ],
  [[2365, 2367, 2339], ({ quoted }) => quoted.some((type) => /^Iterator(Yield)?Result</.test(type)) && NEXT_GIVES],
  [[...NO_MEMBER, ...MISFIT, ...BAD_OPERAND, 2367, 2801, 2488, 7053], forgottenAwait],
  [
    [1308, 1103, 2311],
    ({ node }) => {
      const owner = functionAround(node);
      if (owner && ts.isConstructorDeclaration(owner))
        return 'A constructor cannot wait. Do the waiting in a `static async` method that then calls `new`.';
      if (owner && (ts.isGetAccessorDeclaration(owner) || ts.isSetAccessorDeclaration(owner)))
        return 'A getter or a setter cannot be `async`, so it cannot wait.';
      const { method } = methodCall(owner?.parent) ?? {};
      if (method && /^(map|forEach|filter|reduce|some|every|find)$/.test(method))
        return `\`await\` needs the callback itself to be \`async\`, and ${code(method)} ${ASYNC_CALLBACK}`;
      return {
        message:
          '`await` works only in an `async` function. Put `async` before the function that it stands in; that then returns a `Promise<...>`.',
        explains: (error) =>
          owner !== undefined &&
          inside(owner)(error) &&
          (error.code === 2355 || error.message.includes("to type 'Promise<")),
      };
    },
  ],
  [
    [1064, 1055],
    ({ node }) =>
      // What an async iterable lacks is the star.
      /^Async(Generator|Itera)/.test(node.getText()) && /\byield\b/.test(node.parent.getText())
        ? { message: NEEDS_STAR, explains: (error) => error.code === 2355 || error.code === 1163 }
        : {
            message: `An \`async\` function returns a promise: ${code(`Promise<${node.getText()}>`)}.`,
            edits: replace(node, `Promise<${node.getText()}>`),
          },
  ],
  [
    MISFIT,
    async (site) => {
      const { from = '', to = '' } = misfits(site)[0] ?? {};
      if (ts.isTypeNode(site.node) && from.startsWith('Generator<') && to.startsWith('Async'))
        return `Only an \`async\` generator gives a ${code(to)}. Put \`async\` before it.`;
      if (ts.isTypeNode(site.node) && /^(Async)?Generator</.test(from) && !/^(Async)?(Generator|Itera)/.test(to)) {
        return `A generator function returns a generator, not its items. Its return type is \`${from.replace(/<.*/, '')}<${/^(\w+)(\[\])?$/.exec(to)?.[1] ?? '...'}>\`, with the type of one item in the brackets.`;
      }
      if (
        ts.isYieldExpression(site.node.parent) &&
        !site.node.parent.asteriskToken &&
        !ts.isArrayLiteralExpression(site.node) &&
        (from.endsWith(`${to}[]`) || (from.includes(`<${to}`) && /^(\w*(Iterable|Iterator|Generator|Set))</.test(from)))
      ) {
        return '`yield` hands out one item. To hand out each item of an iterable, write `yield*`.';
      }
      const owner = functionAround(site.node);
      if (ts.isReturnStatement(site.node) && /^(undefined|void)$/.test(to) && owner && isGenerator(owner))
        return 'A generator hands out its items with `yield`. `return` ends it.';
      if (from.startsWith('IteratorResult<') && !to.startsWith('IteratorResult<')) return NEXT_GIVES;
      const isPlain = ts.isReturnStatement(site.node) && to.startsWith('Promise<') && !/^(Promise<|void$)/.test(from);
      if (isPlain && (await fitsOnceWrapped(site, valueAt(site))))
        return 'The function promises a `Promise`, and returns a plain value. Mark it `async`, which wraps the value for you.';
      const isUntyped = originOf(valueAt(site), site.nodes).getText().startsWith('new Promise(');
      if (isUntyped && from === 'Promise<unknown>' && to.startsWith('Promise<'))
        return `Say what the promise will hold: ${code(`new ${to}(...)`)}.`;
      if (/IteratorResult</.test(to) && !to.includes('=>') && ts.isReturnStatement(site.node))
        return '`next()` returns `{ done: false, value }` for an item, and `{ done: true, value: undefined }` at the end.';
      return (
        /'\[Symbol\.iterator\]' is missing/.test(site.error.message) &&
        /\bnext\b|Iterator</.test(site.error.message.replace(/required in type .*/, '')) &&
        'An iterable has a `[Symbol.iterator]()` method that gives the iterator. Add it, or write a generator, `function*`, which has both.'
      );
    },
  ],
  [
    [2794, 2810],
    () =>
      'A promise that resolves to nothing must say so: `new Promise<void>(...)`. Otherwise pass the value to `resolve`.',
  ],
  [
    [1163],
    ({ node }) => {
      const owner = functionAround(node);
      if (owner && ts.isCallExpression(owner.parent) && functionAround(owner))
        return '`yield` cannot stand in a callback. Use a `for...of` loop in the generator itself.';
      if (owner && ts.isArrowFunction(owner))
        return {
          message: 'An arrow function cannot be a generator. Write it with `function*`.',
          explains: inside(owner),
        };
      if (owner && ts.isMethodDeclaration(owner))
        return {
          message: NEEDS_STAR,
          at: spanOf(owner.name),
          edits: prefix(owner.name, '*'),
          explains: ({ code: number }) => number === 2355,
        };
      return { message: NEEDS_STAR, explains: ({ code: number }) => number === 2355 };
    },
  ],
];
