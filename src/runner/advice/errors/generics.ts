import * as ts from 'typescript/ast';
import { referenceText, retyping } from '../against-task.js';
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

/** How a bound shows on the class, type or function that declares this type parameter. */
const boundOn = ({ parent }: ts.Node): RegExp =>
  new RegExp(`${/(\w*)</.exec(parent.getText())?.[1] ?? ''}<[^(={>]* extends `);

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
      if (name === 'compareTo' && !Object.values(site.kata.files.given).join().includes(name))
        return `${lead} Numbers and strings have none. To order any type, use a function that compares two values.`;
      const bound = name === 'length' ? '{ length: number }' : typeWithMember(site, name);
      return (
        lead +
        retyping(
          site.kata,
          boundOn(declared),
          ` If every ${code(type ?? '')} must have it, say so where it is declared${bound ? `: ${code(`${type} extends ${bound}`)}` : ', with `extends` and a type that has it'}.`,
        )
      );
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
        typeParameter(site, type) && `${code(type ?? '')} may stand for a type that this operator does not work on.`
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
      if (chosen && typeParameter(site, chosen)?.constraint?.getText() === innermost && typeParameter(site, innermost))
        return `${code(`${chosen} extends ${innermost}`)} says that every ${code(chosen)} is a ${code(innermost)}. This line needs it the other way round.`;
      if (chosen && innermost !== chosen && typeParameter(site, innermost))
        return `${code(innermost)} and ${code(chosen)} are unrelated.${retyping(site.kata, /[<,]\s*\w+ extends [A-Z]\w*[,>]/, ` Only if every ${code(innermost)} must be a ${code(chosen)}, declare it so: ${code(`${innermost} extends ${chosen}`)}.`)}`;
      const widened = typeParameter(site, from);
      const isMapped = ts.isTypeParameterDeclaration(site.node.parent) && ts.isMappedTypeNode(site.node.parent.parent);
      if (isMapped && !widened && /^(\{|(Required|Partial|Readonly)<)/.test(from))
        return `A mapped type goes through keys. Those of ${code(site.node)} are ${code(`keyof ${site.node.getText()}`)}.`;
      if (widened && to === 'string | number | symbol')
        return `Only keys can go here. For the keys of ${code(from)}, write ${code(`keyof ${from}`)}; if it is itself a union of keys, declare it as ${code(`${from} extends PropertyKey`)}.`;
      const bound = `${chosen} extends ${from}`;
      if (chosen === to && referenceText(site.kata).includes(bound) && !site.source.file.text.includes(bound))
        return `A ${code(from)} need not be a ${code(to)}. Give the values the type ${code(to)}, and say what that must have where it is declared: ${code(bound)}.`;
      if (chosen === 'this')
        return `\`this\` is the type of this very object, which may be of a subclass, so a ${code(from)} need not fit.`;
      if (
        chosen === to &&
        !from.split(/\W+/).includes(to) &&
        !methodCall(site.node.parent) &&
        !ts.isArrowFunction(site.node.parent)
      )
        return `The caller chooses ${code(chosen)}, and ${code(from)} need not fit that choice. Only a value that came in as a ${code(chosen)}, and kept that type on the way, is sure to fit.`;
      if (widened && !widened.constraint && !to.split(/\W/).includes(from))
        return retyping(
          site.kata,
          new RegExp(`\\w extends ${to.replace(/\W/g, '\\$&')}`),
          `${code(from)} could be any type, and ${code(to)} is needed here. If every ${code(from)} must be one, declare it so: ${code(`${from} extends ${to}`)}.`,
        );
      return (
        from === '{}' &&
        /^(Record|Partial|Pick)<|^\{ \[/.test(to) &&
        `An empty object does not have the keys that ${code(to)} promises.${site.kata.allow.cast ? ' If your code goes on to set every key, this is a place for the cast that this kata allows.' : ''}`
      );
    },
  ],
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
        return `A ${code(from)} is not a ${code(to)}, as that would let the wrong things be put in.${to.endsWith('<unknown>') ? ` \`unknown\` is no wildcard: where any ${code(container)} must fit, declare a wider type, such as \`object\`, or one with only the members that you use.` : ''}`;
      return undefined;
    },
  ],
];
