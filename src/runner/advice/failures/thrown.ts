import * as ts from 'typescript/ast';
import { closest, descendants } from '../../compiler/syntax.js';
import { FAMILY_NAMES, type Family, FOREIGN_MEMBERS } from '../foreign-members.js';
import { foreignName } from '../foreign-names.js';
import { lookUp, translate } from '../templates.js';
import { code, prefix, replace, spanOf } from '../tip.js';
import { accessOf, callOf, functionAround, lineOf, methodCall, operatorOf, originOf } from '../tree.js';
import { type Failing, found, type Suspect, tells } from './failing.js';

/** Whether a test failed with this error, thrown on the node's line. */
function threw(node: ts.Node, { failed, source }: Failing, text: string): boolean {
  return failed.some(
    ({ message, file, line }) =>
      message?.includes(text) && (file ?? source.name) === source.name && (line === undefined || line === lineOf(node)),
  );
}

function familyOf(type: string): Family | undefined {
  if (type.endsWith('[]')) return 'array';
  return (['string', 'number', 'map', 'set'] as const).find(
    (family) => type.replace(/<.*/, '').toLowerCase() === family,
  );
}

/** Errors at run time. In plain JavaScript, that is where a foreign name shows. */
export const THROWN: Suspect[] = [
  (node, failing) => {
    if (!ts.isIdentifier(node) || accessOf(node) || !threw(node, failing, `: ${node.text} is not defined`))
      return undefined;
    const isMember = new RegExp(`this\\.${node.text}\\b|^\\s*${node.text}\\s*(=|;|\\(.*\\{)`, 'm').test(
      closest(node, ts.isClassDeclaration)
        ?.getText()
        .replace(functionAround(node)?.getText() ?? '', '') ?? '',
    );
    if (isMember)
      return found(
        node,
        `A member of a class is never reached by its bare name. Write ${code(`this.${node.text}`)}.`,
        prefix(node, 'this.'),
      );
    if (new RegExp(`\\bdeclare \\w+ ${node.text.replace(/\W/g, '')}\\b`).test(failing.source.file.text))
      return found(
        node,
        `\`declare\` only tells the compiler of ${code(node)}. It does not exist when the code runs, so use it in types alone.`,
      );
    return {
      at: spanOf(node),
      ...(foreignName(node) ?? {
        message: `Nothing named ${code(node)} is in scope here.`,
      }),
    };
  },
  (node, failing) => {
    const { call, method = '', receiver } = methodCall(node) ?? {};
    if (!call || !receiver || !threw(node, failing, `.${method} is not a function`)) return undefined;
    const at = spanOf(call.expression);
    const family = familyOf(failing.typeOf(receiver));
    if (method === 'length' && family !== 'map' && family !== 'set')
      return found(
        call.expression,
        '`length` is a property, not a method. Leave out the `()`.',
        replace(call, call.expression.getText()),
      );
    if (method === 'size' && family !== 'array' && family !== 'string')
      return found(
        call.expression,
        'An array or a string has `length`, and a Map or a Set has `size`. Both are properties, with no `()`.',
      );
    const foreign = ts.isIdentifier(receiver) && /^[A-Z]/.test(receiver.text) && foreignName(receiver);
    if (foreign) return { at, ...foreign };
    const tips = (family ? [family] : (['array', 'string', 'map', 'set'] as const)).flatMap((each) => {
      const template = lookUp(FOREIGN_MEMBERS[each], method, call.arguments.length);
      return template ? [translate(call.expression, template, `${FAMILY_NAMES[each]} has no ${code(method)}.`)] : [];
    });
    if (family && tips[0]) return { at, ...tips[0] };
    const isForeign = tips.length > 0 && !(method in []) && !(method in String.prototype);
    const isOther = /^this$|^\{|\bnew [A-Z]/.test(originOf(receiver, failing.source.nodes).getText());
    return isForeign && !isOther && { at, message: tips.map(({ message }) => message).join(' ') };
  },
  (node, failing) =>
    ts.isCallExpression(node) &&
    ts.isIdentifier(node.expression) &&
    threw(node, failing, "'new'") &&
    /^[A-Z]/.test(node.expression.text) &&
    !/Error$|^(String|Number|Boolean|Array)$/.test(node.expression.text) &&
    found(node, 'A class is called with `new`.', prefix(node, 'new ')),
  (node, failing) => {
    if (
      !ts.isPropertyAccessExpression(node) ||
      callOf(node) ||
      !ts.isCallExpression(node.parent) ||
      node.expression.getText() !== 'this'
    )
      return undefined;
    const method = closest(node, ts.isClassDeclaration)
      ?.members.filter(ts.isMethodDeclaration)
      .find(({ name }) => name.getText() === node.name.text);
    const isBound =
      failing.source.file.text.includes(`${node.getText()}.bind(`) ||
      node.parent.arguments.some((each) => each.getText() === 'this');
    return method?.getText().includes('this.') &&
      !isBound &&
      tells(failing, /of undefined|private member|not an object/)
      ? found(
          node,
          `A method that is passed on loses its \`this\`. Make it a field that holds an arrow function, which keeps it: ${code(`${node.name.text} = (...) => { ... }`)}.`,
        )
      : undefined;
  },
  (node, failing) =>
    methodCall(node)?.method === 'reduce' &&
    threw(node, failing, 'Reduce of empty array') &&
    found(
      node,
      'With no value to start from, `reduce` throws on an empty array. Deal with that case first, as the task asks, or pass a start as the second argument if there is a natural one.',
    ),
  (node, failing) =>
    ts.isForOfStatement(node) &&
    threw(node, failing, `${node.expression.getText()} is not iterable`) &&
    found(
      node.expression,
      `\`for...of\` needs an array or another iterable. For a plain object, loop over ${code(`Object.entries(${node.expression.getText()})`)}.`,
    ),
  (node, failing) => {
    if (!ts.isGetAccessorDeclaration(node) && !ts.isSetAccessorDeclaration(node)) return undefined;
    const own = `this.${node.name.getText()}`;
    const isLoop = node.body?.getText().includes(ts.isGetAccessorDeclaration(node) ? `return ${own};` : `${own} = `);
    return (
      isLoop &&
      tells(failing, /call stack/) &&
      found(
        descendants(node).findLast((each) => each.getText() === own) ?? node.name,
        `${code(own)} calls this accessor again, for ever. Keep the value in a field with another name, such as ${code(`#${node.name.getText()}`)}.`,
      )
    );
  },
  (node, failing) =>
    (ts.isTemplateExpression(node) || operatorOf(node) === '+') &&
    threw(node, failing, 'Cannot convert a Symbol value to a string') &&
    found(node, 'A symbol cannot be joined into a text. `String(value)` converts every value.'),
];
