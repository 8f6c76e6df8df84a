import * as ts from 'typescript/ast';
import { hasModifier } from '../../compiler/syntax.js';
import { taskMayWant } from '../against-task.js';
import { code, replace } from '../tip.js';
import { isCondition, methodCall, operatorOf } from '../tree.js';
import { found, type Suspect } from './failing.js';

/** Words that mean something else in Java, or are easily taken for another. */
export const NAMESAKES: Suspect[] = [
  (node, failing) => {
    const [items, more] = (ts.isNewExpression(node) && node.expression.getText() === 'Array' && node.arguments) || [];
    if (!items || more || ts.isSpreadElement(items)) return undefined;
    const copy = `[...${items.getText()}]`;
    return (
      /\[\]$|^(Set|\w*Itera(ble|tor)|Generator)</.test(failing.typeOf(items)) &&
      found(
        node,
        `\`new Array\` copies nothing: it makes an array whose one item is ${code(items)}. A copy is ${code(copy)}.`,
        replace(node, copy),
      )
    );
  },
  (node, failing) => {
    const { method, receiver } = methodCall(node) ?? {};
    return (
      method === 'add' &&
      receiver &&
      isCondition(node) &&
      failing.typeOf(receiver).startsWith('Set<') &&
      found(
        node,
        '`add` gives the Set itself, which always counts as true. To know whether the item is new, ask `has` before you add it.',
      )
    );
  },
  (node, { kata }) => {
    const { method, receiver, call } = methodCall(node) ?? {};
    return (
      method === 'splice' &&
      receiver &&
      call &&
      !ts.isExpressionStatement(call.parent) &&
      receiver.getText().startsWith('this.') &&
      !taskMayWant(kata, /\.(splice|pop|shift)\(|\.length = /) &&
      found(
        call.expression,
        `\`splice\` takes these items out of ${code(receiver)}. \`slice(start, end)\` copies them, and leaves them in.`,
      )
    );
  },
  (node) =>
    ts.isBinaryExpression(node) &&
    /^[=!]==?$/.test(operatorOf(node)) &&
    /^(Number\.)?NaN$/.test(node.right.getText()) &&
    found(
      node,
      '`NaN` equals nothing, not even itself. `Number.isNaN(...)` tests for it.',
      replace(node, `${operatorOf(node).startsWith('!') ? '!' : ''}Number.isNaN(${node.left.getText()})`),
    ),
  (node, { kata, source }) =>
    ts.isPropertyDeclaration(node) &&
    hasModifier(node, ts.SyntaxKind.StaticKeyword) &&
    !taskMayWant(kata, /\bstatic\b/) &&
    source.nodes.some(
      (each) =>
        ts.isPropertyAccessExpression(each) &&
        each.name.text === node.name.getText() &&
        /^(\+\+|--)|(\+\+|--)$|^\S+ [-+]= /.test(each.parent.getText()),
    ) &&
    found(node.name, `${code(node.name)} is static, so all instances share it. Without \`static\`, each has its own.`),
];
