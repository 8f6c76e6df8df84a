import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { code, inside, prefix, replace, suffix } from '../tip.js';
import { isFunction, isInGeneric, lineOf, operatorOf } from '../tree.js';
import { callAt, type Entry, typeParameter, unnarrowed } from './site.js';

/** Parameters, and the arguments for them. */
export const PARAMETERS: Entry[] = [
  [
    [7006, 7019, 7031, 7008, 7051],
    ({ node, error, kata }) => {
      const name = error.code === 7019 ? node.getText() : (/'(.*?)'/.exec(error.message)?.[1] ?? '');
      if (error.code === 7051) {
        const { parent } = closest(node, ts.isParameterDeclaration) ?? node;
        const example = parent.getText().includes(`...${node.getText().replace('...', '')}`) ? '...args' : 'value';
        const isOnly =
          ts.isFunctionTypeNode(parent) && parent.parameters.length === 1 && !parent.getText().includes('...');
        return {
          message: `In a function type, each parameter needs a name before its type, as in ${code(`${example}: ${node.getText().replace('...', '')}`)}.`,
          edits: isOnly ? prefix(node, 'value: ') : undefined,
          explains: inside(parent),
        };
      }
      if (ts.isStringLiteral(node) && ts.isTypeLiteralNode(node.parent.parent))
        return {
          message: `Braces make the type of an object. One of several strings is a union: ${code(node.parent.parent.members.map((each) => each.getText().replace(/[,;]$/, '')).join(' | '))}.`,
          explains: ({ code: number }) => [2367, 2678, 7008].includes(number),
        };
      if (name === 'self') return 'A method takes no `self`. Remove it, and write `this` in the body.';
      const table = ts.isPropertyAssignment(node.parent.parent.parent) && closest(node, ts.isVariableDeclaration);
      if (table && kata.require?.includes('satisfies') && !closest(node, ts.isSatisfiesExpression))
        return {
          message: `${code(name)} would get its type from the type that ${code(table.name)} is checked against, and there is none yet. Write \`satisfies\` and that type after the object's closing brace.`,
          explains: inside(table),
        };
      if (error.code === 7031)
        return 'The type of a destructured parameter follows the whole pattern: `({ a, b }: { a: number; b: string })`. Inside the pattern, a colon renames.';
      const isInType = ts.isFunctionTypeNode(closest(node, ts.isParameterDeclaration)?.parent ?? node);
      return isInType
        ? 'In a function type, each parameter needs a name, a colon and a type.'
        : `${code(name)} has no type. Write a colon after it, and then ${error.code === 7019 ? 'an array type' : 'its type'}.`;
    },
  ],
  [
    [7023, 7024, 7022, 7010],
    ({ node }) =>
      `The compiler cannot infer the type of ${code(node)}. Write it out: for a function, the return type after the parameters.`,
  ],
  [
    [2554, 2555, 2575],
    (site) =>
      callAt(site)?.arguments?.some((each) => operatorOf(each) === '=') &&
      'There are no named arguments. Pass the values in order, or pass one object.',
  ],
  [
    [2556],
    ({ node }) =>
      ts.isSpreadElement(node) && /^(Promise\.\w+|new (Set|Map))\(/.test(node.parent.getText())
        ? {
            message: 'This takes the array itself. Leave out the `...`.',
            edits: replace(node, node.expression.getText()),
          }
        : !isInGeneric(node) &&
          'An array of unknown length can be spread only into a rest parameter. For fixed parameters, it needs a tuple type.',
  ],
  [
    [2370],
    (site) => {
      const parameter = closest(site.node, ts.isParameterDeclaration);
      const type = parameter?.type;
      // A type parameter may stand for one argument, or for the whole list.
      if (type && /Args|Params/.test(type.getText()) && typeParameter(site, type.getText()))
        return `If ${code(type)} stands for the whole list of arguments, declare it so: ${code(`${type.getText()} extends unknown[]`)}.`;
      return (
        type && {
          message: `A rest parameter collects its arguments in an array, so its type ends in \`[]\`.`,
          edits: ts.isUnionTypeNode(type) ? replace(type, `(${type.getText()})[]`) : suffix(type, '[]'),
          explains: unnarrowed(site, parameter.name),
        }
      );
    },
  ],
  [
    [1014],
    () =>
      'A rest parameter must come last. If other arguments have to follow, take them all in one rest parameter with a tuple type, in which a spread may come first.',
  ],
  [
    [2369],
    ({ node }) => {
      const parameter = closest(node, ts.isParameterDeclaration);
      if (!parameter || ts.isConstructorDeclaration(parameter.parent)) return undefined;
      const { name, type } = parameter;
      const word = { start: parameter.getStart(), end: name.getStart() };
      const lead = 'Only in a constructor can a word stand before the name of a parameter, where it makes a field.';
      if (!type || !ts.isArrayTypeNode(type) || !parameter.getText().startsWith('readonly '))
        return `${lead} Remove it here.`;
      return {
        message: `For an array that the function may not change, \`readonly\` goes before the type: ${code(`${name.getText()}: readonly ${type.getText()}`)}.`,
        edits: [{ ...word, text: '' }, ...prefix(type, 'readonly ')],
      };
    },
  ],
  [
    [2394],
    ({ node, nodes }) => {
      const overload = closest(node, isFunction);
      const body = nodes
        .filter(isFunction)
        .find((each) => each.body && each.parent === overload?.parent && each.pos >= overload.end);
      const required = body?.parameters.filter(
        (each) => !each.questionToken && !each.initializer && !each.dotDotDotToken,
      );
      const lacking = required?.[overload?.parameters.length ?? 0];
      return (
        body &&
        `The signature with the body, on line ${lineOf(body)}, must cover every overload above it${lacking ? `. This one passes no ${code(lacking.name)}, so make that optional there, with \`?\`` : ': take all their arguments, and allow all their results'}.`
      );
    },
  ],
  [[1015], () => 'A default value already makes a parameter optional. Remove the `?`.'],
  [[1016], () => 'Optional parameters come last. One that comes earlier has no `?`, and `| undefined` in its type.'],
];
