import * as ts from 'typescript/ast';
import { referenceText } from '../against-task.js';
import { code, replace } from '../tip.js';
import { declarationsNamed, functionAround, methodCall } from '../tree.js';
import { found, type Suspect } from './failing.js';

const DOUBLED_ESCAPE = /(?<!\\)\\\\[dwsDWS]/;

/** Strings and regular expressions. */
export const TEXTS: Suspect[] = [
  (node) =>
    ts.isStringLiteral(node) &&
    /\$\{[\w.]+\}/.test(node.text) &&
    found(
      node,
      `\`$\{...}\` is filled in only between backticks, not between quotes.`,
      node.text.includes('`') ? undefined : replace(node, `\`${node.getText().slice(1, -1)}\``),
    ),
  (node) =>
    ts.isStringLiteral(node) &&
    /^(new )?RegExp\(/.test(node.parent.getText()) &&
    /(?<!\\)\\[dwsb.]/i.test(node.getText()) &&
    found(node, 'In a string, one backslash is lost. Write each of them twice.'),
  (node, { source }) => {
    if (!ts.isNoSubstitutionTemplateLiteral(node)) return undefined;
    const [slot, name = ''] = /(?<![$\\]|\\[pu])\{([a-z]\w*)[\w.]*\}/i.exec(node.getText()) ?? [];
    return (
      (name === 'this' || declarationsNamed(name, source.nodes).length > 0) &&
      found(node, `A value in a template string needs a dollar sign: ${code(`$${slot}`)}.`)
    );
  },
  (node, { kata }) => {
    const { method = '', call } = methodCall(node) ?? {};
    const [sought] = call?.arguments ?? [];
    if (!sought || !ts.isStringLiteral(sought) || !/^(split|replace|replaceAll)$/.test(method)) return undefined;
    if (/\\[sdwSDW.|]|\[.+\]/.test(sought.text) && !referenceText(kata).includes(sought.getText()))
      return found(
        sought,
        `${code(method)} takes a string letter for letter. A regular expression goes between slashes, not quotes.`,
      );
    return (
      method === 'replace' &&
      referenceText(kata).includes(`.replaceAll('${sought.text}'`) &&
      found(node, "Unlike Java's, `replace` changes only the first match. `replaceAll` changes them all.")
    );
  },
  (node, { kata }) => {
    if (!ts.isRegularExpressionLiteral(node)) return undefined;
    const { method = '' } = methodCall(node.parent) ?? methodCall(node.parent.parent) ?? {};
    if (!/^(test|exec|match)$/.test(method)) return undefined;
    const [, body] = /^\/\^?(.*?)\$?\/$/.exec(node.getText()) ?? [];
    const whole = `/^${body}$/`;
    return (
      node.getText() !== whole &&
      // A match at the start may be meant to take off a part.
      (method === 'test' || !node.getText().startsWith('/^')) &&
      referenceText(kata).includes(whole) &&
      found(
        node,
        `Unlike Java's \`matches\`, ${code(method)} is content with a part of the text. For all of it, the pattern needs both \`^\` and \`$\`.`,
        replace(node, whole),
      )
    );
  },
  (node) =>
    ts.isRegularExpressionLiteral(node) &&
    DOUBLED_ESCAPE.test(node.getText()) &&
    found(
      node,
      'Between slashes, a backslash is written once. Two of them match a real backslash.',
      replace(node, node.getText().replaceAll('\\\\', '\\')),
    ),
  (node, failing) => {
    const { method, call, receiver } = methodCall(node) ?? {};
    const limit = call?.arguments[1];
    return (
      method === 'split' &&
      receiver &&
      limit?.getText() === '2' &&
      !referenceText(failing.kata).includes(', 2)') &&
      failing.typeOf(receiver) === 'string' &&
      found(
        limit,
        "Unlike Java's, this limit drops all after the second part. To keep the rest, cut with `indexOf` and `slice`.",
      )
    );
  },
  (node) => {
    const { method, call } = methodCall(node) ?? {};
    const [sought, replacement] = call?.arguments ?? [];
    return (
      method === 'replace' &&
      sought &&
      /^\/(\\[dsw]|\[[^\]]+\])\/i?$/i.test(sought.getText()) &&
      /^(''|"")$/.test(replacement?.getText() ?? '') &&
      found(sought, 'Without the `g` flag, `replace` removes only the first character that matches.')
    );
  },
  (node, { source }) =>
    ts.isRegularExpressionLiteral(node) &&
    /^\/\^.*\$\/\w*g\w*$/.test(node.getText()) &&
    !/\/\w*m\w*$/.test(node.getText()) &&
    ts.isVariableDeclaration(node.parent) &&
    !functionAround(node) &&
    ['test', 'exec'].some((method) =>
      source.file.text.includes(`${(node.parent as ts.VariableDeclaration).name.getText()}.${method}(`),
    ) &&
    found(
      node,
      'With the `g` flag, a pattern remembers where its last match ended, and starts there the next time. Remove the flag.',
    ),
];
