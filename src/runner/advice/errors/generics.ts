import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { code, replace, spanOf } from '../tip.js';
import { accessOf, declarationsNamed, lineOf, methodCall, originOf } from '../tree.js';
import {
  BAD_OPERAND,
  type Entry,
  MISFIT,
  misfits,
  NO_MEMBER,
  typeParameter,
  typeText,
  typeWithMember,
  valueAt,
} from './site.js';

export const GENERICS: Entry[] = [
  [
    NO_MEMBER,
    (site) => {
      const [name = '', type] = site.quoted.map((text) => text.replace(/^NonNullable<(\w+)>$|^(\w+) & .*/, '$1$2'));
      const declared = typeParameter(site, type);
      if (!declared) return undefined;
      if (name === 'toString')
        return 'A type parameter may be `null` or `undefined`, which have no methods. `String(value)` works on anything.';
      const key =
        accessOf(site.node) &&
        declarationsNamed(name, site.nodes).find(
          (each) => ts.isParameterDeclaration(each) && /keyof|^K/.test(each.type?.getText() ?? ''),
        );
      if (key)
        return `A dot takes the name as it stands. To use the key that is in ${code(name)}, write ${code(`${accessOf(site.node)?.expression.getText()}[${name}]`)}.`;
      if (declared.constraint)
        return `The constraint of ${code(type ?? '')}, ${code(declared.constraint)}, does not promise ${code(name)}.`;
      const lead = `${code(type ?? '')} could be any type, so nothing promises ${code(name)}.`;
      if (name === 'compareTo')
        return `${lead} Numbers and strings have none. To order any type, use a function that compares two values.`;
      const bound = name === 'length' ? '{ length: number }' : typeWithMember(site, name);
      return `${lead} If every ${code(type ?? '')} must have it, say so where it is declared${bound ? `: ${code(`${type} extends ${bound}`)}` : ', with `extends` and a type that has it'}.`;
    },
  ],
  [
    BAD_OPERAND,
    async (site) => {
      const type =
        site.error.code === 2365
          ? site.quoted.slice(1).find((each) => typeParameter(site, each))
          : await typeText(site, site.node);
      return (
        typeParameter(site, type) &&
        `${code(type ?? '')} may stand for a type that this operator does not work on. Get a number from the value first.`
      );
    },
  ],
  [
    MISFIT,
    (site) => {
      const { from = '', to = '' } = misfits(site)[0] ?? {};
      const chosen = /'(\w+)' could be instantiated with/.exec(site.error.message)?.[1];
      if (chosen && /^(undefined|null)$/.test(misfits(site).at(-1)?.from ?? '')) return undefined;
      if (/^Iterator(Yield)?Result</.test(from) && !to.includes('Iterator') && ts.isIdentifier(valueAt(site)))
        return `\`next()\` gives \`{ done, value }\`. After you have tested \`done\`, the item is ${code(`${valueAt(site).getText()}.value`)}.`;
      const made = originOf(valueAt(site), site.nodes);
      const isSameClass = to.replace(/^Readonly/, '').startsWith(from.replace(/<.*/, '<')) && to.endsWith('>');
      if (ts.isNewExpression(made) && !made.typeArguments?.length && isSameClass && /<unknown(, unknown)*>$/.test(from))
        return `Say what it holds where you make it: ${code(`new ${to.replace(/^Readonly/, '')}(${made.arguments?.length ? '...' : ''})`)}.`;
      const innermost = misfits(site).at(-1)?.from ?? '';
      if (chosen && innermost !== chosen && typeParameter(site, innermost))
        return `${code(innermost)} and ${code(chosen)} are unrelated. Check that you have not swapped them, or their values. Only if every ${code(innermost)} must be a ${code(chosen)}, declare it so: ${code(`${innermost} extends ${chosen}`)}.`;
      const widened = typeParameter(site, from);
      if (widened && to === 'string | number | symbol')
        return `Only keys can go here. For the keys of ${code(from)}, write ${code(`keyof ${from}`)}; if it is itself a union of keys, declare it as ${code(`${from} extends PropertyKey`)}.`;
      if (chosen)
        return `The caller chooses ${code(chosen)}, and ${code(from)} need not fit that choice. Only a value that came in as a ${code(chosen)}, and kept that type on the way, is sure to fit.`;
      if (widened && !widened.constraint)
        return `${code(from)} could be any type, and ${code(to)} is needed here. If every ${code(from)} must be one, declare it so: ${code(`${from} extends ${to}`)}.`;
      return (
        from === '{}' &&
        /^(Record|Partial|Pick)<|^\{ \[/.test(to) &&
        `An empty object does not have the keys that ${code(to)} promises.${site.kata.allow.cast ? ' If your code goes on to set every key, this is a place for the cast that this kata allows.' : ''}`
      );
    },
  ],
  [
    [2344],
    ({ quoted: [from = '', to = ''], nodes }) =>
      typeParameter({ nodes }, from) &&
      `Nothing promises that ${code(from)} fits here. If it always must, say so where you declare it: ${code(`${from} extends ${to}`)}.`,
  ],
  [
    [2314, 2707],
    ({ node, error, quoted: [type = ''] }) => {
      const given = closest(node, ts.isTypeReferenceNode)?.typeArguments?.length ?? 0;
      if (given === 0)
        return `There are no raw types. Give all the type arguments, as in ${code(type)}, with your own types in the brackets.`;
      return /^(Omit|Pick|Exclude|Extract)\b/.test(type) && given > 2
        ? "Several keys go in as one type argument, joined with `|`: `'a' | 'b'`."
        : `This gives ${given} type argument${given > 1 ? 's' : ''}, and ${code(type)} ${/requires .*\d/.exec(error.message)?.[0]}.`;
    },
  ],
  [
    [2315],
    ({ quoted: [name = ''] }) =>
      name === 'Function'
        ? 'A function type is written as an arrow: `(value: T) => R`.'
        : `${code(name)} declares no type parameters. Add them to its declaration, as in ${code(`${name}<T>`)}, or leave the angle brackets out.`,
  ],
  [[2558], () => 'Give one type argument for each type parameter, or none at all, and the compiler infers them.'],
  [
    [2302],
    ({ node }) => {
      const method = closest(node, ts.isMethodDeclaration)?.name.getText();
      return `A static member belongs to no instance, so it cannot use the class's ${code(node)}.${method ? ` Give the method its own: ${code(`static ${method}<${node.getText()}>(...)`)}.` : ''}`;
    },
  ],
  [
    [2636],
    () =>
      '`out` allows the type parameter only in what comes out (results, read-only properties), and `in` only in what goes in (parameters). If it does both, mark it `in out`. Otherwise change the mark, or move the member that goes against it.',
  ],
  [
    [1274],
    () => '`in` and `out` belong only on the type parameters of a class, an interface or a type alias. Remove it here.',
  ],
  [
    [1338],
    () => '`infer` works only after `extends` in a conditional type: `T extends Box<infer Item> ? Item : never`.',
  ],
  [[2456], () => 'A type may refer to itself only inside an object, an array or a branch of a conditional type.'],
  [
    [7034, 7005, 2345, 2322],
    (site) => {
      const { node, error } = site;
      const receiver = error.code > 7000 ? node : methodCall(node.parent)?.receiver;
      if (!receiver || (error.code < 7000 && site.quoted[1] !== 'never')) return undefined;
      const name = receiver.getText().replace(/^this\./, '');
      return (
        (error.code > 7000 || site.source.file.text.includes(`${name} = []`)) &&
        `The compiler cannot tell what ${code(name)} will hold. Where it is declared, write a colon and its type after the name.`
      );
    },
  ],
  [
    [...MISFIT, ...BAD_OPERAND, 7053, 2538],
    async (site) => {
      const boxed =
        /'(String|Number|Boolean)' is a wrapper object/.exec(site.error.message)?.[1] ??
        site.quoted.find((each) => /^(String|Number|Boolean)$/.test(each));
      const isArithmetic = [2362, 2363].includes(site.error.code) && (await typeText(site, site.node)) === 'Number';
      const name = boxed ?? (isArithmetic ? 'Number' : undefined);
      const written = site.nodes
        .filter(ts.isTypeReferenceNode)
        .filter((each) => each.getText() === name)
        .sort((a, b) => a.pos - b.pos);
      const [first] = written;
      if (!first || !name) return undefined;
      return {
        message: `${code(name)} is a wrapper class. The type to use is ${code(name.toLowerCase())}, in lower case.`,
        at: spanOf(first),
        edits: written
          .filter((each) => lineOf(each) === lineOf(first))
          .flatMap((each) => replace(each, name.toLowerCase())),
      };
    },
  ],
  [
    MISFIT,
    (site) => {
      const { from = '', to = '' } = misfits(site)[0] ?? {};
      const [, wanted, given] =
        /Types of parameters '.*' are incompatible\.\n\s*(?:Type|Property) '(.*?)'.* type '(.*)'\./.exec(
          site.error.message,
        ) ?? [];
      if (wanted && given && from.includes('=>'))
        return `This function would be handed more than it accepts. Its parameters must be at least as wide as those of ${code(to)}.`;
      const container = /^(\w+)<.*>$/.exec(from)?.[1];
      const isReversed = misfits(site).some(
        (pair) => `${container}<${pair.from}>` === to && `${container}<${pair.to}>` === from,
      );
      if ((wanted || isReversed) && container && to.startsWith(`${container}<`))
        return `A ${code(from)} is not a ${code(to)}, as that would let the wrong things be put in. A type with only the members that read has no such limit.`;
      return undefined;
    },
  ],
];
