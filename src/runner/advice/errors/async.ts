import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { code, inside, prefix, replace, spanOf, type Tip } from '../tip.js';
import { accessOf, declarationOf, functionAround, inPlaceOf, isAsync, methodCall, originOf } from '../tree.js';
import { BAD_OPERAND, type Entry, familyOf, MISFIT, misfits, NO_MEMBER, type Site, typeText, valueAt } from './site.js';

async function forgottenAwait(site: Site): Promise<Tip | undefined> {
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

  for (const side of sides) {
    const origin = originOf(side, nodes);
    const type = await typeText(site, side);
    if (/^Promise<.*>\[\]$/.test(type) && !misfits(site)[0]?.to.includes('Promise<'))
      return {
        message: `${code(side)} is an array of promises. \`await Promise.all(...)\` turns it into the array of their values.`,
      };
    const isAwaited = ts.isReturnStatement(node) && isAsync(functionAround(node));
    if (isAwaited || (await familyOf(site, side)) !== 'promise') continue;
    if (side === origin && ts.isPropertyAccessExpression(origin.parent) && closest(origin, ts.isAwaitExpression)) {
      return {
        message: `\`await\` applies to the whole chain. Wait for the promise first: ${code(`(await ${origin.getText()}).${origin.parent.name.text}`)}.`,
      };
    }
    const canWait = isAsync(functionAround(origin));
    // What a callback is handed, or a pattern takes apart, became a promise somewhere else.
    const declared = declarationOf(side, nodes);
    if (declared && (ts.isBindingElement(declared) || (ts.isParameterDeclaration(declared) && !declared.type)))
      return { message: `${code(side)} is a promise, not yet its value.` };
    const isCertain = canWait && ts.isCallExpression(origin);
    return {
      message: `${code(side)} is a promise, not yet its value. Put \`await\` before ${side === origin ? 'it' : code(origin)}${canWait ? '' : ', and mark the function around it `async`, so that it returns a `Promise`'}.`,
      ...(isCertain && { at: spanOf(origin), edits: replace(origin, inPlaceOf(origin, `await ${origin.getText()}`)) }),
    };
  }
  return undefined;
}

/** `await` on an array of promises compiles, and the error shows where an item is used. */
async function awaitedArray(site: Site): Promise<Tip | undefined> {
  if (!site.error.message.includes('Promise<')) return undefined;
  for (const wait of site.nodes.filter(ts.isAwaitExpression)) {
    const owner = functionAround(wait);
    if (
      !owner ||
      !inside(owner)(site.error) ||
      !/^Promise<.*>\[\]$|^\[Promise</.test(await typeText(site, wait.expression))
    )
      continue;
    return {
      message: '`await` does not look inside an array. Give the array to `Promise.all`, and wait for that.',
      at: spanOf(wait),
      edits: replace(wait.expression, `Promise.all(${wait.expression.getText()})`),
    };
  }
  return undefined;
}

export const ASYNC_CALLBACK =
  'does not wait for an `async` callback. For one item after another, use a `for...of` loop with `await`. For all at once, give `Promise.all` the promises that `map` makes.';

const NEXT_GIVES = '`next()` gives `{ done, value }`, not the item. Test `done`, and then use `value`.';

/** Promises and generators. */
export const ASYNC: Entry[] = [
  [[2365, 2367, 2339], ({ quoted }) => quoted.some((type) => type.startsWith('IteratorResult<')) && NEXT_GIVES],
  [[...NO_MEMBER, ...MISFIT, ...BAD_OPERAND], awaitedArray],
  [[...NO_MEMBER, ...MISFIT, ...BAD_OPERAND, 2367, 2801, 2488, 7053], forgottenAwait],
  [
    [1308, 1103, 2311],
    ({ node }) => {
      const owner = functionAround(node);
      if (owner && ts.isConstructorDeclaration(owner))
        return 'A constructor cannot wait. Do the waiting in a `static async` method that then calls `new`.';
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
    ({ node }) => ({
      message: `An \`async\` function returns a promise: ${code(`Promise<${node.getText()}>`)}.`,
      edits: replace(node, `Promise<${node.getText()}>`),
    }),
  ],
  [
    MISFIT,
    (site) => {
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
      if (from.startsWith('IteratorResult<') && !to.startsWith('IteratorResult<')) return NEXT_GIVES;
      const isPlain = ts.isReturnStatement(site.node) && to.startsWith('Promise<') && !/^(Promise<|void$)/.test(from);
      if (isPlain)
        return 'The function promises a `Promise`, and returns a plain value. Mark it `async`, which wraps the value for you.';
      if (from === 'Promise<unknown>' && to.startsWith('Promise<'))
        return `Say what the promise will hold: ${code(`new ${to}(...)`)}.`;
      if (/IteratorResult</.test(to) && !to.includes('=>') && ts.isReturnStatement(site.node))
        return '`next()` returns `{ done: false, value }` for an item, and `{ done: true, value: undefined }` at the end.';
      return (
        /'\[Symbol\.iterator\]' is missing/.test(site.error.message) &&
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
      if (owner && (ts.isArrowFunction(owner) || ts.isCallExpression(owner.parent)))
        return '`yield` cannot stand in a callback. Use a `for...of` loop in the generator itself.';
      const message =
        '`yield` works only in a generator, which has a star: `function* name()`, or `*name()` for a method.';
      if (owner && ts.isMethodDeclaration(owner))
        return {
          message,
          at: spanOf(owner.name),
          edits: prefix(owner.name, '*'),
          explains: ({ code: number }) => number === 2355,
        };
      return { message, explains: ({ code: number }) => number === 2355 };
    },
  ],
  [
    [2504, 2488],
    async (site) => {
      const type = site.quoted[0] ?? '';
      const text = site.node.getText();
      if (/\| (undefined|null)$/.test(type)) return undefined;
      if (/^Async/.test(type))
        return `Its items arrive one by one. Loop with \`for await (const item of ${text})\`, in an \`async\` function.`;
      if (/^Iterator</.test(type))
        return 'An `Iterator` has only `next()`. Loop over the iterable that it came from, or call `next()` until `done`.';
      if (type === 'number' && ts.isForOfStatement(site.node.parent))
        return `A number cannot be looped over. Count with \`for (let i = 0; i < ${text}; i++)\`.`;
      if (/^[A-Z]\d?$/.test(type))
        return `${code(type)} could be any type. If it stands for one item, many of them are ${code(`${type}[]`)}.`;
      if (ts.isArrayBindingPattern(site.node))
        return (
          ts.isForOfStatement(site.node.parent.parent.parent) &&
          /^(string|number|boolean)$/.test(type) &&
          'This loop gives each item alone. For positions with items, loop over `entries()` of the array.'
        );
      return /^(Record<|Partial<|Readonly<|\{|object)/.test(type)
        ? `A plain object is not iterable. \`Object.entries(${text})\` gives its keys with their values, and \`Object.keys\` and \`Object.values\` each alone.`
        : site.nodes
            .filter(ts.isClassDeclaration)
            .some(({ name }) => ['this', name?.text].includes(type.replace(/<.*/, ''))) &&
            `A class is iterable only if it has a \`*[Symbol.iterator]()\` method that yields the items.`;
    },
  ],
];
