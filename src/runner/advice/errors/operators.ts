import * as ts from 'typescript/ast';
import { code, replace } from '../tip.js';
import { isCondition, methodCall, operand, operatorOf } from '../tree.js';
import { BAD_OPERAND, type Entry, familyOf, type Site, typeText } from './site.js';

/** An array, as part of another's literal. */
const itemsOf = (array = ''): string => /^\[([^[\]]+)\]$/.exec(array)?.[1] ?? `...${array}`;

async function badOperand(site: Site): Promise<string | undefined> {
  const operation = site.error.code === 2365 ? site.node : site.node.parent;
  if (!ts.isBinaryExpression(operation)) return undefined;
  const operator = operatorOf(operation);
  const sides = [operation.left, operation.right];
  const [left, right] = await Promise.all(sides.map((side) => familyOf(site, side)));
  const [a, b] = sides.map(operand);
  if (ts.isBinaryExpression(operation.left) && /^[<>]=?$/.test(operatorOf(operation.left)))
    return `Comparisons do not chain. Write ${code(`${operation.left.getText()} && ${operation.left.right.getText()} ${operator} ${operation.right.getText()}`)}.`;
  if (operator === '*' && left === 'string' && right === 'number')
    return `To repeat a string, write ${code(`${a}.repeat(${b})`)}. To multiply the number that it spells, start from ${code(`Number(${a})`)}.`;
  if (operator === '*' && left === 'array')
    return '`*` does not repeat an array. `Array.from` makes one of any length.';
  if (operator.startsWith('+') && left === 'array')
    return `${code(operator)} does not join arrays. A new array with both is ${code(`[${itemsOf(a)}, ${right === 'array' ? itemsOf(b) : b}]`)}.`;
  if (operator === '%' && ts.isStringLiteral(operation.left))
    return `Put values in a template string: backticks, with \`$\{value}\` for each.`;
  if (sides.some((side) => ts.isStringLiteral(side) && side.text.length === 1))
    return 'There is no `char`: one character is a string too, not a number. `charCodeAt(0)` gives its code.';
  if (operator === '-' && left === 'string' && right === 'string')
    return 'Strings cannot be subtracted. `<` and `>` compare them, and `Number(...)` gives the number that one spells.';
  const text = left === 'string' ? a : right === 'string' ? b : undefined;
  if (text) return `${code(text)} is a string. If it spells a number, ${code(`Number(${text})`)} gives that.`;
  return (await typeText(site, site.node)) === 'Date'
    ? 'Calculate with dates through `getTime()`, which gives milliseconds.'
    : undefined;
}

/** Operators that do not work on what they are given. */
export const OPERATORS: Entry[] = [
  [BAD_OPERAND, badOperand],
  [
    [2839],
    async (site) => {
      const { node } = site;
      if (!ts.isBinaryExpression(node)) return undefined;
      const lead = `${code(node.operatorToken)} asks whether two arrays or objects are the very same one, and a literal is always a new one.`;
      if (node.right.getText() !== '[]' || (await familyOf(site, node.left)) !== 'array')
        return `${lead} Compare what is in them.`;
      const [, missing] = /\| (undefined|null)$/.exec(await typeText(site, node.left)) ?? [];
      if (missing)
        return `${lead} An array that is missing here is ${code(missing)}, and an empty one has the \`length\` 0.`;
      const text = `${node.left.getText()}.length ${operatorOf(node).startsWith('!') ? '!==' : '==='} 0`;
      return { message: `${lead} Write ${code(text)}.`, edits: replace(node, text) };
    },
  ],
  [
    [2447],
    ({ node }) =>
      ts.isBinaryExpression(node.parent) && /^[|&]=$/.test(node.getText())
        ? `${code(node)} is only for numbers, and ${code(node.getText().replace(/./, '$&$&'))} would skip its right side once the result is known. Write ${code(`${node.parent.left.getText()} = ${operand(node.parent.right)} ${node.getText().charAt(0).repeat(2)} ${node.parent.left.getText()}`)}.`
        : 'Between booleans, write `&&` and `||`, and `!==` for exclusive or.',
  ],
  [
    [2364, 2357],
    async (site) => {
      const { method, receiver } = methodCall(site.node) ?? {};
      if (method === 'get' && receiver && (await familyOf(site, receiver)) === 'map' && !isCondition(site.node.parent))
        return `What \`get\` gives cannot be assigned to. Store the new value with ${code(`${receiver.getText()}.set`)}.`;
      return isCondition(site.node.parent) && 'A single `=` assigns. To compare, write `===`.';
    },
  ],
];
