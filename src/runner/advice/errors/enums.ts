import * as ts from 'typescript/ast';
import { code, replace } from '../tip.js';
import { accessOf } from '../tree.js';
import { type Entry, MISFIT, misfits, NO_MEMBER, NO_NAME, type Site } from './site.js';

const enumsOf = ({ nodes }: Site): ts.EnumDeclaration[] => nodes.filter(ts.isEnumDeclaration);

export const ENUMS: Entry[] = [
  [
    NO_NAME,
    (site) => {
      const name = site.node.getText();
      const owner = enumsOf(site).find(({ members }) => members.some((member) => member.name.getText() === name));
      const text = `${owner?.name.text}.${name}`;
      return (
        owner && {
          message: `A member of an enum is always named with it: ${code(text)}.`,
          edits: replace(site.node, text),
        }
      );
    },
  ],
  [
    [...NO_MEMBER, 2554],
    (site) => {
      const owner = enumsOf(site).find(({ name }) => [name.text, `typeof ${name.text}`].includes(site.quoted[1] ?? ''));
      const member = accessOf(site.node)?.name.text ?? '';
      if (!owner || !/^(values|ordinal|name)$/.test(member)) return undefined;
      const isNumeric = owner.members.every(({ initializer }) => !initializer || !ts.isStringLiteral(initializer));
      return member === 'values'
        ? `An enum has no methods. ${code(`Object.values(${owner.name.text})`)} lists its values${isNumeric ? ', but for numbers also their names, so keep only the numbers' : ''}.`
        : `A member of an enum is only a number or a string, and has no ${code(member)}. Use the value itself.`;
    },
  ],
  [
    MISFIT,
    (site) => {
      const { from = '', to = '' } = misfits(site)[0] ?? {};
      return (
        enumsOf(site).some(({ name }) => name.text === to) &&
        /^("|string$)/.test(from) &&
        `A string is not a member of the enum, even with the same text. Write ${code(`${to}.Name`)}.`
      );
    },
  ],
];
