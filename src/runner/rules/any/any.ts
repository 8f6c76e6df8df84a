import { isCallOrNewExpression, isIdentifier, type Node, SyntaxKind } from 'typescript/ast';
import { shorten } from '../../../support/text.js';
import { descendants } from '../../compiler/syntax.js';
import { type Finding, findingAt, type Subject } from '../finding.js';
import { callbacksOf, landsAsOtherItems, landsInTypedPlace, takesOnTrust } from './landing.js';
import { type Facts, gatherFacts, TYPE_NAMES } from './loose.js';
import { uncheckedValueOf, untypedValueOf, valuesPlacedBy } from './places.js';
import { isLentToTests, LIBRARY_DEFAULT } from './sources.js';
import { looseBehind, valuesTestedBy } from './tested.js';
import { createTracer, type Origin } from './trace.js';
import { mayHoldAny } from './ways-in.js';

// The `any` that nobody wrote. Each value whose type has `any` in it is traced back to its source. One of unknown
// origin may not land in a typed place untested; a raw container may, and is warned of where it is left untyped.

const NARROW_IT = 'Hold it as `unknown`, and narrow it.';
const GUARD_IT = 'Test its items in a guard, a function whose return type is `value is` and the whole type.';
const CONTAINER = /^(Map<any, any>|Set<any>|any\[\])$/;
const inferred = (node: Node, rule: string, message: string): Finding => ({
  ...findingAt(node, rule, message),
  inferred: true,
});

export async function findUnwrittenAny(subject: Subject): Promise<Finding[]> {
  if (!mayHoldAny(subject)) return [];
  const facts = await gatherFacts(subject);
  const traceAll = createTracer(subject.nodes, facts);
  const trace: Trace = subject.testImports
    ? (value) => traceAll(value).filter(({ node }) => !isLentToTests(node, facts))
    : traceAll;
  return [
    ...findAliases(subject, facts),
    ...findRawContainers(subject, facts, trace),
    ...(await findUntested(subject, facts, trace)),
  ];
}

function findAliases({ nodes, testImports }: Subject, { isLoose, textOf }: Facts): Finding[] {
  const hasKeyword = (within: Node[]): boolean => within.some(({ kind }) => kind === SyntaxKind.AnyKeyword);
  // An alias of a written `any[]` is paid for where it is written, and `typeof x` is judged by what x is.
  const isPaidFor = (node: Node): boolean => node.kind === SyntaxKind.TypeQuery || hasKeyword(nodes);
  // A test library's types, such as `jest.Mock`, have `any` for their defaults.
  const mayHoldIt = (node: Node): boolean => testImports !== undefined || isPaidFor(node);
  return nodes
    .filter((node) => TYPE_NAMES.has(node.kind) && isLoose(node) && !hasKeyword(descendants(node)))
    .filter((node) => !/[({]/.test(textOf(node)) && !LIBRARY_DEFAULT.test(textOf(node)))
    .filter((node) => textOf(node) === 'any' || !mayHoldIt(node))
    .map((node) => inferred(node, 'any', `This type is \`${shorten(textOf(node), 100)}\` under another name.`));
}

type Trace = (value: Node) => Origin[];

function findRawContainers({ nodes }: Subject, { isLoose }: Facts, trace: Trace): Finding[] {
  const origins = nodes
    .flatMap((node) => untypedValueOf(node) ?? [])
    .filter(isLoose)
    .flatMap(trace);
  return [...new Set(origins.filter(({ source }) => source === 'raw').map(({ node }) => node))].map((node) => {
    const maker = isCallOrNewExpression(node) ? node.expression.getText() : '';
    const example = { Array: 'new Array<number>(n)', Map: 'new Map<string, number>()' }[maker];
    const remedy = example ? `Say what it holds, as in \`${example}\`.` : 'Give its variable a type.';
    return {
      ...inferred(node, 'raw', `This container holds \`any\`, like a raw type in Java. ${remedy}`),
      warning: true,
    };
  });
}

async function findUntested({ nodes, checker }: Subject, facts: Facts, trace: Trace): Promise<Finding[]> {
  const spelling = (node: Node): string => node.getText().replaceAll('?.', '.');
  const identity = ({ node }: Origin): Node | string => (facts.declared.has(node) ? spelling(node) : node);
  const tested = nodes
    .flatMap((node) => valuesTestedBy(node, facts))
    .flatMap((value) => looseBehind(value, nodes, facts) ?? []);
  const testedOrigins = new Set(tested.flatMap(trace).map(identity));

  // To narrow `unknown` is how a container of `any` comes about.
  const remedyFor = (value: Node): string => (CONTAINER.test(facts.textOf(value)) ? GUARD_IT : NARROW_IT);
  const judge = async (
    at: Node,
    origins: Origin[],
    lands: () => Promise<boolean>,
    harm: string,
  ): Promise<Finding[]> => {
    const unknown = origins.filter(({ source }) => source === 'unknown');
    if (unknown.length === 0 || !(await lands())) return [];
    if (!unknown.every((origin) => testedOrigins.has(identity(origin)))) return [inferred(at, 'any', harm)];
    if (!isIdentifier(at) && tested.some((each) => spelling(each) === spelling(at))) return [];
    const doubt = `The compiler still sees \`any\` here, so it cannot tell whether your tests of this value are enough. ${remedyFor(at)}`;
    return [{ ...inferred(at, 'any', doubt), warning: true }];
  };
  const typeIn = (value: Node): string => `\`${shorten(facts.textOf(value), 100)}\``;

  const placed = nodes
    .flatMap(valuesPlacedBy)
    .filter(facts.isLoose)
    .map(async (value) => {
      const origins = trace(value);
      const harm = `This value has the type ${typeIn(value)}, so nothing checks that it fits where it goes. ${remedyFor(value)}`;
      const isForgotten = origins.some(({ source }) => source === 'forgotten');
      if (isForgotten && (await landsAsOtherItems(checker, facts, value))) return [inferred(value, 'any', harm)];
      return judge(value, origins, () => landsInTypedPlace(checker, facts, value), harm);
    });
  const unchecked = nodes
    .flatMap((node) => uncheckedValueOf(node) ?? [])
    .filter(facts.isLoose)
    .map((value) => {
      const harm = `The type here is inferred as ${typeIn(value)}. Declare a real type, or \`unknown\`.`;
      return judge(value, trace(value), async () => true, harm);
    });
  const handed = nodes
    .flatMap((node) => callbacksOf(node, facts))
    .map(({ callback, receiver }) => {
      const origins: Origin[] = receiver ? trace(receiver) : [{ node: callback, source: 'unknown' }];
      const harm =
        'This callback is handed `any`, and takes its type on trust. Declare the parameter as `unknown`, and narrow it.';
      return judge(callback, origins, () => takesOnTrust(checker, facts, callback), harm);
    });
  return (await Promise.all([...placed, ...unchecked, ...handed])).flat();
}
