import * as ts from 'typescript/ast';
import { code } from '../tip.js';
import { declarationOf, whyUnnarrowable } from '../tree.js';
import { despiteTest, type Site } from './site.js';

function wayToKnow(site: Site, value: ts.Node, wanted?: string): string {
  const text = value.getText();
  const declared = declarationOf(value, site.nodes);
  const member =
    ts.isPropertyAccessExpression(value.parent) && value.parent.expression === value
      ? value.parent.name.text
      : undefined;
  const sources = [site.source.file.text, ...Object.values(site.kata.files.given)].join('\n');
  const owner = member && new RegExp(`\\bclass (\\w+)(?:(?!\\n\\})[^])*?\\b${member}\\??\\s*[:=(]`).exec(sources)?.[1];
  if (declared && ts.isCatchClause(declared.parent) && (member || wanted === 'Error')) {
    const wanted = (member && !/^(message|name|cause|stack)$/.test(member) && owner) || 'Error';
    return `Anything can be thrown, so ${code(text)} is \`unknown\`. Test \`${text} instanceof ${wanted}\` before you use it.`;
  }
  const lead = `${code(text)} is \`unknown\`, so it must be tested before it is used`;
  const obstacle = whyUnnarrowable(value, site.nodes);
  if (obstacle) return `${lead}. ${obstacle}, so keep the value in a \`const\`, and test that.`;
  if (wanted && /^(string|number|boolean)$/.test(wanted)) return `${lead}: \`if (typeof ${text} === '${wanted}')\`.`;
  const [, open] = /^([A-Z]\d?)( \| undefined)?$/.exec(wanted ?? '') ?? [];
  if (open) {
    const [, guard] = new RegExp(`\\b(is\\w*)\\(${text.replace(/\W/g, '\\$&')}\\)`).exec(site.source.file.text) ?? [];
    const isMute = guard && new RegExp(`${guard}\\b.*(=>|\\):) boolean`).test(site.source.file.text);
    if (guard && !isMute) return `${code(text)} is \`unknown\`, and must be a ${code(open)}.`;
    const way = isMute
      ? `A test narrows it only if its type returns ${code(`value is ${open}`)}, not \`boolean\`.`
      : site.kata.allow.cast
        ? `If your own code makes sure that it is one, this is a place for the cast that this kata allows: ${code(`as ${wanted}`)}.`
        : `Declare it as ${code(open)} where it comes from, or test it with a guard: \`(value: unknown) => value is ${open}\`.`;
    return `${code(text)} is \`unknown\`, and need not be a ${code(open)}. ${way}`;
  }
  // The task may want the value as it is, and no object made from it.
  if (wanted && ts.isNewExpression(value.parent))
    return `${code(text)} is \`unknown\`, and this call takes ${code(wanted)}.`;
  if (member && member in {}) return `${lead}.`;
  if (member && member in String.prototype && !(member in [])) return `${lead}: \`if (typeof ${text} === 'string')\`.`;
  if (member && member in Number.prototype) return `${lead}: \`if (typeof ${text} === 'number')\`.`;
  if (member && !(member in []))
    return `${lead}: \`typeof ${text} === 'object' && ${text} !== null && '${member}' in ${text}\`, and then the type of ${code(`${text}.${member}`)}.`;
  const numberTest = ['isInteger', 'isSafeInteger', 'isFinite', 'isNaN'].find((name) =>
    site.source.file.text.includes(`Number.${name}(${text})`),
  );
  return `${lead}.${numberTest ? ` ${code(`Number.${numberTest}`)} does not narrow, and ${code(`typeof ${text} === 'number'`)} does.` : ''}`;
}

/** How to get from `unknown` to the type that is `wanted`, or to the member that is used. */
export const unknownValue = (site: Site, value: ts.Node, wanted?: string): string =>
  /\.(getClass|equals)$/.test(value.parent.getText())
    ? `${code(value)} is \`unknown\`, and Java's \`Object\` methods do not exist here.`
    : wayToKnow(site, value, wanted) + despiteTest(site, value);
