import * as ts from 'typescript/ast';
import { descendants } from '../../compiler/syntax.js';
import { referenceText } from '../against-task.js';
import { code, replace } from '../tip.js';
import { functionAround } from '../tree.js';
import { failsOnTypes, found, type Suspect, tells } from './failing.js';

/** Written types that compile, and are not what the tests need. */
export const DECLARATIONS: Suspect[] = [
  (node, failing) =>
    ts.isConditionalTypeNode(node) &&
    ts.isIndexedAccessTypeNode(node.checkType) &&
    /^(string|number|boolean)$/.test(node.extendsType.getText()) &&
    new RegExp(`NonNullable<\\w+\\[\\w+\\]> extends ${node.extendsType.getText()}`).test(referenceText(failing.kata)) &&
    !/NonNullable|Exclude/.test(failing.source.file.text) &&
    tells(failing, /type should/) &&
    found(
      node.checkType,
      `A property that may also be \`null\` or \`undefined\` does not extend ${code(node.extendsType)}. ${code(`NonNullable<${node.checkType.getText()}>`)} leaves those two out.`,
    ),
  (node, failing) => {
    const name = ts.isTypeReferenceNode(node) ? node.getText() : '';
    return (
      /^(String|Number|Boolean)$/.test(name) &&
      tells(failing, new RegExp(`\\b${name}\\b`)) &&
      found(
        node,
        `${code(name)} with a capital is the type of a wrapper object. Write ${code(name.toLowerCase())}.`,
        replace(node, name.toLowerCase()),
      )
    );
  },
  (node, failing) =>
    ts.isVariableDeclaration(node) &&
    node.type &&
    node.initializer &&
    ts.isSatisfiesExpression(node.initializer) &&
    tells(failing, /does not compile|type should/) &&
    found(
      node.type,
      `A declared type wins over the exact type of the value. Remove ${code(`: ${node.type.getText()}`)}.`,
      [{ start: node.name.end, end: node.type.end, text: '' }],
    ),
  (node, failing) => {
    if (!ts.isTypeParameterDeclaration(node)) return undefined;
    const { parent, name } = node;
    const isShape =
      ts.isClassDeclaration(parent) || ts.isInterfaceDeclaration(parent) || ts.isTypeAliasDeclaration(parent);
    return (
      isShape &&
      descendants(parent).every((each) => each === name || !ts.isIdentifier(each) || each.text !== name.text) &&
      tells(failing, /your types accept it/) &&
      found(
        node,
        `Types are compared by their members, and none uses ${code(name)}. So every ${code(parent.name ?? '')} fits every other, whatever its ${code(name)}. A member that both takes and gives a ${code(name)} keeps them apart.`,
      )
    );
  },
  (node, failing) =>
    ts.isPropertySignatureDeclaration(node) &&
    node.type?.getText() === 'boolean' &&
    ts.isUnionTypeNode(node.parent.parent) &&
    node.parent.parent.types.every((member) => member.getText().includes(`${node.name.getText()}: `)) &&
    tells(failing, /does not exist on type/) &&
    found(
      node,
      `Testing ${code(node.name)} tells the members of this union apart only if each has its own value: \`true\` in one, \`false\` in the other.`,
    ),
  (node, failing) =>
    ts.isMappedTypeNode(node) &&
    !node.nameType &&
    node.type &&
    ts.isConditionalTypeNode(node.type) &&
    [node.type.trueType, node.type.falseType].some((branch) => branch.getText() === 'never') &&
    !ts.isIndexedAccessTypeNode(node.parent) &&
    (ts.isTypeOperatorNode(node.parent) || /\[\w+ in [^\]]* as /.test(referenceText(failing.kata))) &&
    failsOnTypes(failing) &&
    found(
      node.type,
      'A property of the type `never` is still there. To leave it out, make its key `never`, in an `as` clause: `[K in keyof T as Test ? K : never]`.',
    ),
  (node, failing) => {
    if (!ts.isPropertyAssignment(node) || !ts.isStringLiteral(node.initializer)) return undefined;
    const owner = ts.isReturnStatement(node.parent.parent) ? functionAround(node) : undefined;
    return (
      owner &&
      !owner.type &&
      failing.failed.some(({ message }) => message?.includes(`{ ${node.name.getText()}: string;`)) &&
      found(
        node,
        `With no return type, the compiler widens ${code(node.initializer)} to \`string\`. Write the function's return type.`,
      )
    );
  },
  (node, failing) =>
    ts.isConditionalTypeNode(node) &&
    ts.isIndexedAccessTypeNode(node.checkType) &&
    node.extendsType.getText() === 'undefined' &&
    referenceText(failing.kata).includes('undefined extends') &&
    failsOnTypes(failing) &&
    found(
      node.checkType,
      `This asks whether the type is nothing but \`undefined\`. Whether it may be is asked the other way round: ${code(`undefined extends ${node.checkType.getText()}`)}.`,
    ),
  (node, failing) =>
    ts.isVariableDeclaration(node) &&
    node.type?.getText().startsWith('Record<string,') &&
    failing.source.file.text.includes(`keyof typeof ${node.name.getText()}`) &&
    failsOnTypes(failing) &&
    found(
      node.type,
      `With this type, ${code(`keyof typeof ${node.name.getText()}`)} is any \`string\`. Leave the type out, or check it with \`satisfies\`, and the keys stay exact.`,
    ),
  (node, failing) =>
    ts.isTypeReferenceNode(node) &&
    /^Readonly<\w+<unknown>>$/.test(node.getText()) &&
    tells(failing, /Types of property '\w+' are incompatible/) &&
    found(
      node,
      '`Readonly` keeps every method, also those that put things in. Leave those out, as with `Omit` or `Pick`.',
    ),
  (node, failing) => {
    if (!ts.isUnionTypeNode(node)) return undefined;
    const members = node.types.map((each) => each.getText());
    const tags = failing.source.nodes
      .filter(
        (each) =>
          ts.isPropertySignatureDeclaration(each) &&
          /^(readonly )?(kind|type|tag|status): string\b/.test(each.getText()),
      )
      .filter(({ parent }) =>
        members.some((member) => (ts.isTypeLiteralNode(parent) ? parent.parent : parent).getText().includes(member)),
      );
    const [first, second] = tags;
    return (
      first &&
      second &&
      failsOnTypes(failing) &&
      found(
        first,
        "A tag of the type `string` tells no member of a union from another. Give each its own literal type, such as `'text'`.",
      )
    );
  },
  (node, failing) =>
    ts.isVariableDeclaration(node) &&
    node.type?.getText().endsWith('string[]') &&
    failing.source.file.text.includes(`typeof ${node.name.getText()})[number]`) &&
    failsOnTypes(failing) &&
    found(node.type, 'With this type, an item is any `string`. Leave the type out, and put `as const` after the list.'),
  (node, failing) => {
    const isEmpty = (each: ts.Node): boolean =>
      (ts.isInterfaceDeclaration(each) || ts.isClassDeclaration(each)) &&
      each.members.length === 0 &&
      !each.heritageClauses;
    return (
      isEmpty(node) &&
      failing.source.nodes.filter(isEmpty)[1] === node &&
      tells(failing, /your types accept it/) &&
      found(
        node,
        'Types are compared by their members, and not by their names, so two empty ones are the same. Give each a member that the other lacks.',
      )
    );
  },
  (node, failing) =>
    ts.isPropertySignatureDeclaration(node) &&
    node.type &&
    ts.isUnionTypeNode(node.type) &&
    node.type.types.every(ts.isLiteralTypeNode) &&
    failing.failed.length === 0 &&
    failing.source.file.text.includes(`.${node.name.getText()} ===`) &&
    node.type.types.every((value) =>
      referenceText(failing.kata).includes(`${node.name.getText()}: ${value.getText()};`),
    ) &&
    found(
      node,
      `A test of ${code(node.name)} tells nothing about the other properties of this one type. Make a union of object types, each with its own ${code(node.name)}.`,
    ),
];
