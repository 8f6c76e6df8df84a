import * as ts from 'typescript/ast';
import { closest, hasModifier } from '../../compiler/syntax.js';
import { referenceText } from '../against-task.js';
import { code, replace } from '../tip.js';
import { declarationOf, isCollectionLiteral, lineOf, methodCall, operatorOf, originOf } from '../tree.js';
import { found, type Suspect, tells } from './failing.js';

/** What objects inherit, and what they share. */
export const OBJECTS: Suspect[] = [
  (node, failing) => {
    const { method = '', receiver, call } = methodCall(node) ?? {};
    const [map] = call?.arguments ?? [];
    return (
      map &&
      receiver?.getText() === 'Object' &&
      /^(keys|values|entries)$/.test(method) &&
      failing.typeOf(map).startsWith('Map<') &&
      found(
        node,
        `\`Object.${method}\` finds nothing in a Map. Ask the Map itself: ${code(`[...${map.getText()}.${method}()]`)}.`,
      )
    );
  },
  (node, failing) =>
    ts.isBinaryExpression(node) &&
    operatorOf(node) === 'in' &&
    !ts.isStringLiteral(node.left) &&
    !failing.typeOf(node.right).endsWith('[]') &&
    tells(failing, /\[Function: (Object|toString|valueOf)\]/) &&
    found(
      node,
      '`in` also finds what every object inherits, such as `constructor`. Ask for its own keys only.',
      replace(node, `Object.hasOwn(${node.right.getText()}, ${node.left.getText()})`),
    ),
  (node, failing) =>
    ts.isElementAccessExpression(node) &&
    /^(\?\?|\|\|)$/.test(operatorOf(node.parent)) &&
    tells(failing, /\[Function: (Object|toString|valueOf)\]/) &&
    found(
      node,
      `Every object inherits names such as \`constructor\`. Test ${code(`Object.hasOwn(${node.expression.getText()}, ${node.argumentExpression.getText()})`)} first.`,
    ),
  (node, { source }) => {
    const target = ts.isBinaryExpression(node) && operatorOf(node) === '=' && node.left;
    const inner = target && ts.isPropertyAccessExpression(target) && target.expression;
    if (!inner || !ts.isPropertyAccessExpression(inner)) return undefined;
    const copy = originOf(inner.expression, source.nodes);
    const [spread, other] = ts.isObjectLiteralExpression(copy) ? copy.properties : [];
    return (
      spread &&
      ts.isSpreadAssignment(spread) &&
      !other &&
      !source.file.text.includes(`${inner.getText()} =`) &&
      found(
        target,
        `A spread copies one level only, so ${code(inner)} is still the original's. Copy that too, on line ${lineOf(spread)}: ${code(`{ ${spread.getText()}, ${inner.name.text}: { ${spread.getText()}.${inner.name.text} } }`)}.`,
      )
    );
  },
  (node, { source }) => {
    if (!ts.isBinaryExpression(node) || operatorOf(node) !== '=') return undefined;
    const { left, right } = node;
    if (!ts.isPropertyAccessExpression(left) || !ts.isPropertyAccessExpression(right)) return undefined;
    const declared = declarationOf(right.expression, source.nodes);
    return (
      left.name.text === right.name.text &&
      declared?.getText().replace(/: \w+/, '') === `${right.expression.getText()} = ${left.expression.getText()}` &&
      declared.parent.getText().startsWith('const ') &&
      found(
        declared,
        `Assigning an object copies nothing: ${code(right)} changes with ${code(left)}. Save the value of ${code(left)} itself.`,
      )
    );
  },
  (node, failing) => {
    const { method = '', receiver, call } = methodCall(node) ?? {};
    const [sought] = call?.arguments ?? [];
    return (
      receiver &&
      sought &&
      /^(has|get|delete|includes|indexOf)$/.test(method) &&
      isCollectionLiteral(sought) &&
      /^(Map|Set)<|\[\]$/.test(failing.typeOf(receiver)) &&
      found(
        sought,
        `${code(method)} looks for the very same object, and a literal is always a new one. Only values such as strings and numbers are found by what they hold.`,
      )
    );
  },
  (node, { source, failed, kata }) => {
    const { method = '', receiver } = methodCall(node) ?? {};
    const copying = method === 'sort' ? 'toSorted' : method === 'reverse' ? 'toReversed' : undefined;
    const declared = receiver && declarationOf(receiver, source.nodes);
    return (
      copying !== undefined &&
      declared &&
      ts.isParameterDeclaration(declared) &&
      referenceText(kata).includes(`${receiver.getText()}.${copying}(`) &&
      failed.some(({ name }) => /\b(change|changed|unchanged|alone|as it (is|was))\b/.test(name)) &&
      found(node, `${code(method)} changes the caller's array. ${code(copying)} gives a changed copy.`)
    );
  },
  (node, { failed }) =>
    (ts.isPropertyDeclaration(node) || ts.isParameterDeclaration(node)) &&
    hasModifier(node, ts.SyntaxKind.PrivateKeyword) &&
    failed.some(
      ({ expected, received }) => expected?.startsWith('not to') && received?.includes(`"${node.name.getText()}":`),
    ) &&
    found(
      node,
      '`private` binds only the compiler: at run time the field is an ordinary property, and shows in JSON. A field whose name starts with `#` does not.',
    ),
  (node) =>
    ts.isBinaryExpression(node) &&
    [node.left, node.right].every(ts.isTypeOfExpression) &&
    /\btypeof this(?![.\w[])/.test(node.getText()) &&
    found(node, "`typeof` gives `'object'` for an instance of any class. An object's class is in its `constructor`."),
  (node, { source }) => {
    const { method, receiver } = methodCall(node) ?? {};
    const maker = receiver?.getText() === 'this' ? closest(node, ts.isConstructorDeclaration) : undefined;
    const base = maker && closest(maker, ts.isClassDeclaration)?.name?.text;
    const isOverride = (each: ts.Node): boolean =>
      ts.isMethodDeclaration(each) &&
      each.name.getText() === method &&
      each.getText().includes('this.') &&
      closest(each, ts.isClassDeclaration)?.heritageClauses?.[0]?.getText().split(/\W+/)[1] === base;
    return (
      base !== undefined &&
      !/\.(add\w*|on|then)\(|setTimeout/.test(maker?.getText() ?? '') &&
      source.nodes.some(isOverride) &&
      found(
        node,
        `This runs during \`super(...)\`, before the fields of a subclass have their values, and its ${code(method ?? '')} reads those. Pass what is needed as an argument of \`super\`.`,
      )
    );
  },
];
