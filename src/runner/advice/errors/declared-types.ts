import * as ts from 'typescript/ast';
import { referenceText } from '../against-task.js';
import { BALANCED } from '../habits/habit.js';
import { code, lineAround, spanOf, type Tip } from '../tip.js';
import { contains, functionAround } from '../tree.js';
import { type Entry, type Site, UNNARROWED } from './site.js';

interface Written {
  type: ts.Node;
  /** What stands before such a type in a text, as a pattern. */
  lead: string;
}

/** The written types that an error may come from: of the names on its line, and of what it returns. */
function typesAround({ node, nodes, source, error }: Site): Written[] {
  const { start, end } = lineAround(source.file.text, error.offset);
  const words = source.file.text.slice(start, end).split(/[^\w#]+/);
  const named = nodes
    .filter((each) => ts.isParameterDeclaration(each) || ts.isPropertyDeclaration(each))
    .filter(
      ({ name, parent }) =>
        words.includes(name.getText()) && contains(parent, node) && !ts.isCallExpression(parent.parent),
    )
    .flatMap(({ name, type }) => (type ? [{ type, lead: `(?<![\\w#])${name.getText()}: ` }] : []));
  const owner = words.includes('return') ? functionAround(node) : undefined;
  const name = owner && (ts.isFunctionDeclaration(owner) || ts.isMethodDeclaration(owner)) && owner.name?.getText();
  const isWord = name && /^#?\w+$/.test(name);
  return isWord && owner.type
    ? [...named, { type: owner.type, lead: `${name}(?:<[^()]*>)?\\(${BALANCED}\\): ` }]
    : named;
}

const TYPE = String.raw`((?:[\w |[\]]|<[^<>]*>|\([\w |]*\))+?)(?= ?[,;)={\n])`;

/** What two types may differ in, what an error that comes of it says, and what to ask oneself. */
const DIFFERENCES: [part: RegExp, symptom: RegExp, question: string][] = [
  [
    / \| (undefined|null)|[()]/g,
    /\b(undefined|null)\b/,
    'whether a value can be missing, and which of `undefined` and `null` stands for that',
  ],
  [/\[\]|readonly |[()]/g, /^(?![\s\S]*is 'readonly')/, 'what is one item, and what is an array'],
];

/** A written type that is all but the reference's is the cause, and the line with the error only its symptom. */
function nearMiss(site: Site): Tip | undefined {
  const reference = referenceText(site.kata);
  const loose = (type: string): string => type.replace('readonly ', '').split(' | ').sort().join(' | ');
  for (const { type, lead } of typesAround(site)) {
    const own = type.getText();
    const wanted = Array.from(reference.matchAll(new RegExp(lead + TYPE, 'g')), ([, text = '']) => text);
    if (wanted.some((text) => loose(text) === loose(own))) continue;
    const [, , question] =
      DIFFERENCES.find(
        ([part, symptom]) =>
          symptom.test(site.error.message) && wanted.some((text) => text.replace(part, '') === own.replace(part, '')),
      ) ?? [];
    if (question)
      return { message: `Check the type ${code(own)} against the task first: ${question}.`, at: spanOf(type) };
  }
  return undefined;
}

/** Types that are written amiss, and show as an error where the value is used. */
export const DECLARED_TYPES: Entry[] = [
  [
    [...UNNARROWED, 7053, 2677],
    ({ nodes, error }) => {
      const written = nodes.filter(ts.isTypeReferenceNode).filter((each) => each.getText() === 'Object');
      const nearest = written.findLast((each) => each.pos < error.offset) ?? written[0];
      return (
        nearest &&
        /\bObject\b(?! is)/.test(error.message) && {
          message:
            "`Object` is not Java's: it leaves out `null` and `undefined`, and forgets what the value was. Write the type that the value has, which may be a type parameter. For any value at all, that is `unknown`.",
          at: spanOf(nearest),
        }
      );
    },
  ],
  [UNNARROWED, nearMiss],
];
