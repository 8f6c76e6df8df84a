import * as ts from 'typescript/ast';
import { closest } from '../../compiler/syntax.js';
import { code, replace } from '../tip.js';
import {
  accessOf,
  contains,
  declarationOf,
  functionAround,
  isCondition,
  isNameOrProperty,
  methodCall,
  operatorOf,
  originOf,
  whyUnnarrowable,
} from '../tree.js';
import {
  despiteTest,
  type Entry,
  IS_UNKNOWN,
  MISFIT,
  membersOf,
  misfits,
  NO_MEMBER,
  type Site,
  subjectOf,
  unnarrowed,
  valueAt,
} from './site.js';
import { unionMember, writesUnion } from './unions.js';
import { unknownValue } from './unknown.js';

const NARROWS = /\b(typeof|instanceof|isArray)\b|' in |[=!]==? ('|"|null|undefined)/;

/** A function of this file that tests the value but returns a plain `boolean`. */
function muteGuard({ nodes, node }: Site, value: ts.Node): string | undefined {
  const scope = functionAround(node);
  for (const call of nodes.filter(ts.isCallExpression)) {
    if (!scope || !contains(scope, call) || call.pos > node.pos || call.arguments[0]?.getText() !== value.getText())
      continue;
    const guard = declarationOf(call.expression, nodes);
    if (
      guard &&
      isCondition(call) &&
      ts.isFunctionDeclaration(guard) &&
      guard.type?.getText() === 'boolean' &&
      NARROWS.test(guard.getText())
    ) {
      return `${code(call.expression)} returns a plain \`boolean\`, which tells the compiler nothing about ${code(value)}. To narrow, its return type must be a predicate: \`${guard.parameters[0]?.name.getText()} is\`, and then the type that it tests for.`;
    }
  }
  return undefined;
}

/** Whether a guard could narrow the value at all. */
async function isWide(site: Site, value: ts.Node): Promise<boolean> {
  const type = await site.checker.getTypeAtLocation(value);
  return type.isUnionType() || /^(unknown|object|string|\{\})/.test(await site.checker.typeToString(type));
}

export const NARROWING: Entry[] = [
  [
    [...IS_UNKNOWN, ...NO_MEMBER, ...MISFIT],
    async (site) => ((await isWide(site, subjectOf(site))) ? muteGuard(site, subjectOf(site)) : undefined),
  ],
  [IS_UNKNOWN, (site) => unknownValue(site, site.node)],
  [
    NO_MEMBER,
    async (site) => {
      const message = await unionMember(site);
      // Until the first use is narrowed, the right test for the next one is not known.
      const isLater = unnarrowed(site, subjectOf(site));
      return (
        message && {
          message: message + despiteTest(site, subjectOf(site)),
          explains: (error) => NO_MEMBER.includes(error.code) && isLater(error),
        }
      );
    },
  ],
  [
    NO_MEMBER,
    ({ node, source, kata, quoted: [name, type = ''] }) => {
      const value = accessOf(node)?.expression.getText();
      if (!value)
        return (
          /^(unknown|object|\{\})$/.test(type) &&
          `Before you take ${code(name ?? '')} out, test that the value is an object, is not \`null\`, and has it: \`'${name}' in value\`.`
        );
      if (
        type === '{}' &&
        /^(get|set|has|put|add)$/.test(name ?? '') &&
        source.file.text.includes(`${value.replace('this.', '')} = {}`)
      )
        return `\`{}\` makes a plain object, which has no ${code(name ?? '')}. A Map or a Set is made with \`new\`, and the types that it holds in angle brackets.`;
      if (type === 'never' && ts.isCallExpression(node.parent.parent) && closest(node, ts.isDefaultClause))
        return {
          message: `Every case is handled, so here ${code(value)} is \`never\`, which has no properties. Pass ${code(value)} itself.`,
          edits: replace(node.parent, value),
        };
      if (type === 'never') return `The compiler sees no value left for ${code(value)} here.`;
      if (type === 'Object' && functionAround(node)?.getText().includes(`${value} instanceof Object`))
        return `Being an object does not promise ${code(name ?? '')}. Also test \`'${name}' in ${value}\`, and then its type.`;
      if (
        type === 'Error' &&
        name &&
        new RegExp(`extends \\w*Error[^]*[^.]\\b${name.replace(/\W/g, '')}\\b`).test(
          [source.file.text, ...Object.values(kata.files.given)].join(),
        )
      )
        return `A plain \`Error\` has no ${code(name ?? '')}. Test with \`instanceof\` for the subclass that has it.`;
      return (
        /^(object\b|\{\}$)/.test(type) &&
        `${code(value)} is not known to have ${code(name ?? '')}. If it comes from outside, test \`'${name}' in ${value}\` first (once you know it is an object), and then the type of ${code(`${value}.${name}`)}.`
      );
    },
  ],
  [
    [2638],
    ({ node }) =>
      `\`in\` needs an object. Test \`typeof ${node.getText()} === 'object' && ${node.getText()} !== null\` first.`,
  ],
  [
    MISFIT,
    async (site) => {
      const value = valueAt(site);
      const [first, second] = misfits(site);
      if (!first) return undefined;
      const { from, to } = first;
      if (to === 'object' && operatorOf(site.node.parent) === 'in') {
        return /^(string|".*")$/.test(from)
          ? `\`in\` asks for a property of an object. For part of a string, write \`${value.getText()}.includes(part)\`.`
          : `\`in\` needs an object. Test \`typeof ${value.getText()} === 'object' && ${value.getText()} !== null\` first.`;
      }
      const search = methodCall(value.parent);
      if (from === 'unknown' && search?.method === 'includes')
        return `\`includes\` takes only a value of the items' type. Compare instead: ${code(`${search.receiver.getText()}.some((item) => item === ${value.getText()})`)}.`;
      if (from === 'string' && to.startsWith('"') && search?.method === 'includes')
        return {
          message: `\`includes\` takes only a value of the items' type, and narrows nothing. ${code(`${search.receiver.getText()}.find((item) => item === ${value.getText()})`)} gives the item with its own type, or \`undefined\`.`,
          explains: unnarrowed(site, value),
        };
      const guard = ts.isCallExpression(value.parent) && declarationOf(value.parent.expression, site.nodes);
      if (
        from === 'unknown' &&
        guard &&
        ts.isFunctionDeclaration(guard) &&
        guard.type &&
        ts.isTypePredicateNode(guard.type) &&
        guard.parameters.length === 1
      )
        return `${code(guard.name ?? '')} takes only ${code(to)}, and ${code(value)} could be anything. A guard for any value takes \`unknown\`.`;
      if (from === 'unknown') return unknownValue(site, value, to);
      const filter = methodCall(originOf(value, site.nodes));
      // Only then can a guard help: some of the items are of the wanted type.
      const isMixed = /^unknown|\|/.test(from) || (/^[A-Z]/.test(from) && /^(readonly )?[A-Z]/.test(to));
      const isGuard = / is .*=>/.test(filter?.call.arguments[0]?.getText() ?? '');
      if (filter?.method === 'filter' && from.endsWith('[]') && to.endsWith('[]') && isMixed && !isGuard) {
        return `\`filter\` keeps the type of the items unless its test is a guard. Give the test a predicate as its return type: ${code(`(item): item is ${to.replace(/^readonly |\[\]$/g, '')} => ...`)}.`;
      }
      if (/^(object\b|\{\}$)/.test(from) && !ts.isObjectLiteralExpression(originOf(value, site.nodes))) {
        return `Testing the properties of ${code(value)} does not make the whole a ${code(to)}. Build a new object from the tested properties, or do the tests in a guard that returns ${code(`value is ${to}`)}.`;
      }
      if (
        to === 'never' &&
        !methodCall(site.node.parent) &&
        ts.isIdentifier(value) &&
        closest(value, (each) => ts.isDefaultClause(each))
      )
        return `${code(from)} still gets to this \`default\`. It needs a case of its own that ends in \`return\`, \`throw\` or \`break\`.`;
      const members = await membersOf(await site.checker.getTypeAtLocation(value));
      const isPartly = members.length > 1 && second && second.from !== from && from.split(' | ').includes(to);
      return (
        isPartly &&
        writesUnion(site) &&
        isNameOrProperty(value) &&
        !whyUnnarrowable(value, site.nodes) &&
        `${code(value)} may also be a ${code(second.from)} here. Narrow it first${/^(string|number|boolean)$/.test(to) ? `, with \`typeof ${value.getText()} === '${to}'\`` : ''}.`
      );
    },
  ],
  [
    [2677],
    () => 'The type after `is` must fit the type of the parameter. A parameter of the type `unknown` allows any.',
  ],
  [
    [2775, 2776],
    () =>
      'An assertion must be called by a name whose type is written out. Declare it with `function`, not as an arrow in a `const`.',
  ],
  [
    [1225],
    ({ node }) => {
      const [only, more] = functionAround(node)?.parameters ?? [];
      return {
        message: 'The name before `is` must be that of one of the parameters.',
        edits: only && !more ? replace(node, only.name.getText()) : undefined,
      };
    },
  ],
];
