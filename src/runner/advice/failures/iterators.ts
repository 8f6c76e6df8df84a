import * as ts from 'typescript/ast';
import { code } from '../tip.js';
import { functionAround, isGenerator, methodCall } from '../tree.js';
import { testAround } from './assertion.js';
import { found, type Suspect } from './failing.js';

/** Iterators that are driven by hand. */
export const ITERATORS: Suspect[] = [
  (node, { source }) => {
    if (!ts.isPropertyAccessExpression(node) || node.name.text !== 'done') return undefined;
    const step = node.expression;
    return (
      methodCall(step)?.method === 'next' &&
      functionAround(node) &&
      source.file.text.slice(node.end, functionAround(node)?.end).includes(`${step.getText()}.value`) &&
      found(
        node,
        `Every \`next()\` takes an item, so this test uses one up. Keep ${code(step)} in a \`const\`, and read both \`done\` and \`value\` from that.`,
      )
    );
  },
  (node) => {
    const owner = ts.isReturnStatement(node) && node.expression && functionAround(node);
    return (
      owner &&
      isGenerator(owner) &&
      !/\byield\b/.test(owner.getText()) &&
      found(
        node,
        `A loop over a generator sees only what it hands out with \`yield\`. \`return\` ends it.${/\bnext\b|Symbol\.iterator|\.values\(/.test(node.getText()) ? ' To return an iterator yourself, remove the `*` that makes this function a generator.' : ''}`,
      )
    );
  },
  (node, failing) =>
    ts.isExpressionStatement(node) &&
    ts.isCallExpression(node.expression) &&
    !testAround(node) &&
    /\bfunction ?\*|\* ?[\w[#]\S*\(.*\{/.test(failing.source.file.text) &&
    /^(Async)?Generator</.test(failing.typeOf(node.expression)) &&
    found(
      node,
      'A call only makes a generator, and runs none of it. Inside another one, `yield*` hands out its items.',
    ),
];
