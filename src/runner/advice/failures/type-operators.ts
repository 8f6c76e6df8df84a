import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { code, replace } from '../tip.js';
import { failsOnTypes, found, type Suspect } from './failing.js';

/** Types whose parts bind, or combine, otherwise than they read. */
export const TYPE_OPERATORS: Suspect[] = [
  (node) =>
    ts.isIntersectionTypeNode(node) &&
    node.types.every(ts.isLiteralTypeNode) &&
    found(
      node,
      'No value is all of these at once, so this type is `never`. For any of them, write `|`.',
      replace(node, node.types.map((each) => each.getText()).join(' | ')),
    ),
  (node, failing) =>
    ts.isFunctionTypeNode(node) &&
    node.type &&
    ts.isUnionTypeNode(node.type) &&
    node.type.types.some((each) => each.getText().startsWith(`((${node.parameters[0]?.getText()})`)) &&
    failsOnTypes(failing) &&
    found(
      node,
      'All that follows `=>` is the result of this one function. In a union of functions, each needs parentheses.',
    ),
  (node, failing) =>
    ts.isUnionTypeNode(node) &&
    node.types.findIndex(ts.isIntersectionTypeNode) === node.types.length - 1 &&
    node.types.slice(0, -1).every(ts.isTypeLiteralNode) &&
    failsOnTypes(failing) &&
    found(
      node.types.at(-1) ?? node,
      '`&` binds before `|`, so it adds to the last member alone. Put the union in parentheses.',
    ),
  (node, failing) => {
    const mapped = ts.isConditionalTypeNode(node) ? closest(node, ts.isMappedTypeNode) : undefined;
    if (!ts.isConditionalTypeNode(node) || mapped?.typeParameter.name.text !== node.checkType.getText())
      return undefined;
    const [, owner] = /^keyof (\w+)$/.exec(mapped.typeParameter.constraint?.getText() ?? '') ?? [];
    return (
      owner !== undefined &&
      /^Function$|=>/.test(node.extendsType.getText()) &&
      failsOnTypes(failing) &&
      found(
        node.checkType,
        `This tests the name of the property. Its type is ${code(`${owner}[${node.checkType.getText()}]`)}.`,
        replace(node.checkType, `${owner}[${node.checkType.getText()}]`),
      )
    );
  },
  (node) =>
    ts.isTypeOperatorNode(node) &&
    /^keyof \w+\[\]$/.test(node.getText()) &&
    found(
      node,
      '`[]` binds before `keyof`, so these are the keys of an array. An array of keys needs parentheses.',
      replace(node, `(${node.getText().slice(0, -2)})[]`),
    ),
  (node) =>
    ts.isFunctionTypeNode(node) &&
    node.type?.getText() === 'void[]' &&
    found(
      node,
      'This is one function that returns `void[]`. An array of functions needs parentheses.',
      replace(node, `(${node.getText().slice(0, -2)})[]`),
    ),
  (node, failing) => {
    if (!ts.isArrayTypeNode(node) || !ts.isUnionTypeNode(node.parent)) return undefined;
    const item = node.elementType.getText();
    // Nobody means an array that can hold one value only.
    return (
      /^(true|false|null|undefined|'.*')$/.test(item) &&
      failsOnTypes(failing) &&
      found(
        node,
        `Here \`[]\` applies to ${code(item)} alone. For an array that mixes types, put their union in parentheses before the \`[]\`.`,
      )
    );
  },
  (node, failing) =>
    ts.isTypeReferenceNode(node) &&
    node.getText().startsWith('Promise<Promise<') &&
    failsOnTypes(failing) &&
    found(node, 'A promise never holds a promise: `then` and `async` flatten them. One `Promise` is enough.'),
];
