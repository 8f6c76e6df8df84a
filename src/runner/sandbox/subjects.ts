import { type AnyNode, parse } from 'acorn';
import { simple } from 'acorn-walk';
import { SUBJECT_MARKER, type Subject } from './protocol.js';

// QuickJS says "not a function" where Node says "x.trim is not a function", and places the error at the last name
// that it read. So when such an error occurs, the code runs again with a marker as the last name before each call,
// loop and destructuring: `f(a)` becomes `f([a][__kataZero/*7*/])`. Behaviour and line numbers stay the same.

export interface MarkedCode {
  code: string;
  subjectAt(line: number, column: number): Subject | undefined;
}

export function markSubjects(source: string): MarkedCode {
  const subjects: Subject[] = [];
  const insertions: { at: number; text: string }[] = [];
  const marker = (subject: Subject): string => `${SUBJECT_MARKER}/*${subjects.push(subject) - 1}*/`;
  // Children are visited first, so an outer wrapper opens before and closes after an inner one.
  const wrap = (node: AnyNode, subject: Subject): void => {
    insertions.unshift({ at: node.start, text: ' [' });
    insertions.push({ at: node.end, text: `][${marker(subject)}]` });
  };
  const markCall = (call: { callee: AnyNode; arguments: AnyNode[]; end: number }, use: Subject['use']): void => {
    if (call.callee.type === 'Super') return;
    const subject = { text: nameOf(call.callee), use };
    const last = call.arguments.at(-1);
    if (last && last.type !== 'SpreadElement') wrap(last, subject);
    else if (
      call.end > call.callee.end &&
      source.slice(last?.end, call.end).endsWith(')') &&
      !/,\s*\)$/.test(source.slice(0, call.end))
    ) {
      insertions.push({ at: call.end - 1, text: `${last ? ',' : ''}...[[]][${marker(subject)}]` });
    }
  };
  const markIterated = (node: AnyNode): void => wrap(node, { text: nameOf(node), use: 'iterate' });
  const markDestructuring = (statement: AnyNode): void => {
    const [first] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
    if (!first?.init || first.id.type === 'Identifier') return;
    const [property] = first.id.type === 'ObjectPattern' ? first.id.properties : [];
    const subject: Subject =
      property?.type === 'Property'
        ? { text: nameOf(first.init), use: 'destructure', property: nameOf(property.key) }
        : { text: nameOf(first.init), use: 'iterate' };
    insertions.push({ at: statement.start, text: `;${marker(subject)};` });
  };

  try {
    simple(parse(source, { ecmaVersion: 'latest', sourceType: 'module', preserveParens: true }), {
      CallExpression: (node) => markCall(node, 'call'),
      NewExpression: (node) => markCall(node, 'new'),
      ForOfStatement: (node) => markIterated(node.right),
      SpreadElement: (node) => markIterated(node.argument),
      BlockStatement: (node) => node.body.forEach(markDestructuring),
      Program: (node) => node.body.forEach(markDestructuring),
    });
  } catch {
    return { code: source, subjectAt: () => undefined };
  }

  insertions.sort((a, b) => a.at - b.at);
  const code =
    insertions.map(({ at, text }, index) => source.slice(insertions[index - 1]?.at ?? 0, at) + text).join('') +
    source.slice(insertions.at(-1)?.at ?? 0);
  const lines = code.split('\n');
  return {
    code,
    subjectAt(line, column) {
      // QuickJS counts columns in bytes.
      const rest = Buffer.from(lines[line - 1] ?? '').toString('utf8', column - 1);
      return rest.startsWith(SUBJECT_MARKER) ? subjects[Number(/\d+/.exec(rest))] : undefined;
    },
  };
}

/** An expression as V8 prints it in an error. */
function nameOf(node: AnyNode): string {
  switch (node.type) {
    case 'Identifier':
      return node.name;
    case 'PrivateIdentifier':
      return `#${node.name}`;
    case 'ThisExpression':
      return 'this';
    case 'Literal':
      return typeof node.value === 'string' ? `"${node.value}"` : String(node.value);
    case 'ParenthesizedExpression':
    case 'ChainExpression':
      return nameOf(node.expression);
    case 'CallExpression':
      return `${nameOf(node.callee)}(...)`;
    case 'MemberExpression': {
      const { object, property, computed, optional } = node;
      const key = property.type === 'Literal' && typeof property.value === 'string' ? property.value : undefined;
      if (computed && key === undefined) return `${nameOf(object)}${optional ? '?.' : ''}[${nameOf(property)}]`;
      return `${nameOf(object)}${optional ? '?.' : '.'}${key ?? nameOf(property)}`;
    }
    default:
      return '(intermediate value)';
  }
}
