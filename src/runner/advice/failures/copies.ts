import * as ts from 'typescript/ast';
import { referenceText } from '../against-task.js';
import { code, replace } from '../tip.js';
import { functionAround, isNameOrProperty, methodCall } from '../tree.js';
import { type Failing, found, type Suspect } from './failing.js';

const COPIES_FIELD = /(\[\.\.\.|new (Set|Map)\(|Array\.from\()this\./;

/** By its name, or as it is walked where the reference walks a copy. */
const isMeantAsCopy = (node: ts.VariableDeclaration, { kata, source }: Failing): boolean =>
  /copy|snapshot|clone/i.test(node.name.getText()) ||
  (COPIES_FIELD.test(referenceText(kata)) &&
    !COPIES_FIELD.test(source.file.text) &&
    /^this\./.test(node.initializer?.getText() ?? '') &&
    functionAround(node)?.getText().includes(` of ${node.name.getText()})`) === true);

/** What is taken for a copy, and is none. */
export const COPIES: Suspect[] = [
  (node, failing) => {
    if (!ts.isVariableDeclaration(node) || !node.initializer || node.type) return undefined;
    const { name, initializer } = node;
    const type = isNameOrProperty(initializer) ? failing.typeOf(initializer) : '';
    const [, kind] = /^(Set|Map)</.exec(type) ?? [];
    const text = initializer.getText();
    const copy = kind ? `new ${kind}(${text})` : `[...${text}]`;
    return (
      !functionAround(node)?.getText().includes(`${text} = `) &&
      isMeantAsCopy(node, failing) &&
      (kind !== undefined || type.endsWith('[]')) &&
      found(
        initializer,
        `Assigning copies nothing: ${code(name)} changes whenever ${code(initializer)} does. Copy the items: ${code(copy)}.`,
        replace(initializer, copy),
      )
    );
  },
  (node, failing) => {
    if (!ts.isVariableDeclaration(node) || !isMeantAsCopy(node, failing)) return undefined;
    const { method = '', receiver, call } = methodCall(node.initializer) ?? {};
    return (
      call &&
      /^(values|keys|entries)$/.test(method) &&
      receiver?.getText() !== 'Object' &&
      failing.typeOf(call).includes('Iterator<') &&
      found(
        call,
        `${code(method)} copies nothing: its iterator sees later changes too. Spread it into an array.`,
        replace(call, `[...${call.getText()}]`),
      )
    );
  },
];
