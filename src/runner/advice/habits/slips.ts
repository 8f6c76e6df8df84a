import type { CompileError } from '../../compiler/diagnostics.js';
import { code, lineAround, type Tip } from '../tip.js';
import { BALANCED, type Habit, pattern } from './habit.js';

/** Slips of people who are new to TypeScript, whatever they knew before. */
export const SLIPS: Habit[] = [
  [
    /\busing\s*\((?=\s*(const|let|var|\w+\s*=))/,
    () => ({
      message:
        '`using` is a declaration, like `const`, with no parentheses and no block of its own: `using name = value;`. The value is disposed of when the block around it ends.',
    }),
  ],
  [/(?<=\bfunction .*\)) async\b/, () => ({ message: '`async` goes just before `function`.' })],
  [/\bthrows(?=\s+new\b)/, () => ({ message: 'The statement is `throw`, with no `s`.', write: 'throw' })],
  [
    /\binstanceof\s+\w+\[\]/,
    () => ({
      message:
        'An array does not know the type of its items. Test `Array.isArray(value)`, and then each item with `every`.',
    }),
  ],
  [
    pattern`\bfunction\s+\w+(?:<[^()]*>)?\(${BALANCED}\)(?::\s*[\w[\]<>| ]+?)?\s*=>`,
    () => ({ message: 'A `function` has no arrow. Its body goes in braces, with `return`.' }),
  ],
  [
    /^\s*(test|it|describe)\((['"])_*\2\)\s*\{/,
    ([, name]) => ({ message: `The body is a second argument, a function: \`${name}('name', () => { ... });\`.` }),
  ],
  [
    /(?<=^\s*)import\s+\w+\s*;?\s*$/,
    () => ({ message: "An import names what it takes, and the file: `import { name } from './file.js'`." }),
  ],
  [
    /\bfor\s*\((?:let|var)\s+\w+\s*=[^;()]*,\s*\w+\s*[<>][^;]*,[^;]*(?:\+\+|--)\s*\)/,
    () => ({ message: 'The three parts of a `for` are separated by semicolons, not commas.' }),
  ],
  [
    /(?<=(?:^|[;{}]|\belse)\s*)(if|while)\s+(?=[\w!])/,
    ([, keyword]) => ({ message: `A condition goes in parentheses: \`${keyword} (condition)\`.` }),
  ],
  [
    /[“”‘’]/,
    ([quote = '']) => ({
      message: 'These are typographic quotes. Type plain ones.',
      write: '“”'.includes(quote) ? '"' : "'",
    }),
  ],
  [
    /(?<=\)\s*=>\s*|\(\s*\w+\s*=>\s*)\{\s*(?:\.\.\.\w+|\w+\s*:[^;{}]*,\s*\w+)[^;{}]*\}(?=\s*\))/,
    ([object]) => ({
      message: 'After `=>`, a brace starts a body. To return an object, put it in parentheses: `=> ({ ... })`.',
      write: `(${object})`,
    }),
  ],
  [
    /(?<=\btype\s+\w+(?:<[^{}=]*>)?)\s*(?=\{)/,
    () => ({ message: 'A type alias needs `=` before its definition.', write: ' = ' }),
  ],
  [
    /(?<=\binterface\s+\w+(?:<[^{}=]*>)?)\s*=\s*(?=\{)/,
    () => ({ message: 'An interface has no `=` before its body.', write: ' ' }),
  ],
  [
    /(?<=\btype\s+\w+(?:<[^{}]*>)?\s*=[^;(){}?]*)\|\|/,
    () => ({ message: 'A union of types is written with a single `|`.', write: '|' }),
  ],
  [
    /\bfunction\s+async\s+(?=\w)|\basync\s+export\s+function\s+/,
    ([written = '']) => ({
      message: '`async` goes just before `function`.',
      write: `${written.includes('export') ? 'export ' : ''}async function `,
    }),
  ],
  [
    /(?<=\bimport\s+)(\w+(?:,\s*\w+)+)(?=\s+from\b)/,
    ([names]) => ({ message: 'The names of an import go in braces.', write: `{ ${names} }` }),
  ],
  [
    /(?<=^\s*export\s+)(?!(?:default|async|function|const|let|var|class|type|interface|enum|abstract)\b)\w+(?=\s*(;|\(|<))/,
    ([name]) => ({
      message: `\`export\` needs a declaration, such as \`export function ${name}(...)\`, or braces: \`export { ${name} }\`.`,
    }),
  ],
  [
    pattern`(?<=\belse\s*)(?=\(${BALANCED}\)\s*\{)`,
    () => ({ message: '`else` takes no condition. Write `else if (...)`.', write: 'if ' }),
  ],
  [
    /(?<=(?:^|[(,{;]|\breadonly)\s*)(\w+):\s*([\w[\]<>]+)\?(?=\s*[,);}])/,
    ([, name, written = ''], { type }) => ({
      message: 'The `?` of an optional parameter or property goes after its name: `name?: Type`.',
      write: `${name}?: ${type(written)}`,
    }),
  ],
  [
    /(?<=[(,]\s*)(\w+):\s*(?:\.\.\.(\w+)(?:\[\])?|(\w+)\.\.\.)/,
    ([, name, early, late = ''], { type }) => ({
      message: 'The dots of a rest parameter go before its name, and its type is an array.',
      write: `...${name}: ${type(`${early || late}[]`)}`,
    }),
  ],
];

export const MAPPED_TYPE =
  'A mapped type stands alone in a `type` alias, never in an interface: `type Name = { [K in ...]: ... }`. Join other properties to it with `&`.';

const MAX_LOOK_BACK = 200;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** For a first error that no habit explains: what counting quotes and brackets shows. */
export function unbalanced(blanked: string, error: CompileError): Tip | undefined {
  if (error.code === 1002)
    return {
      message:
        "A string on this line is never closed. End it with the quote that it starts with, and write a quote inside it as `\\'`.",
    };
  if (error.message === "'try' expected.")
    return { message: '`catch` and `finally` must come directly after the closing brace of a `try` block.' };
  if (error.message === "'=>' expected.")
    return { message: 'An arrow function needs `=>` between its parameters and its body.' };
  if (error.message === "':' expected." && /\s\?\s[^:;{}]*$/.test(blanked.slice(0, error.offset).slice(-MAX_LOOK_BACK)))
    return {
      message: 'A `?` needs both branches: `test ? yes : no`. In a type, a branch that gives nothing is `never`.',
    };
  if (
    error.message === "']' expected." &&
    /\[\w+ in keyof $/.test(blanked.slice(0, error.offset).slice(-MAX_LOOK_BACK))
  )
    return { message: MAPPED_TYPE };
  if (error.code === 1357)
    return {
      message:
        'An enum lists only names, each with at most `= value`, and commas between. Keep other data in a `Record`, and methods in functions.',
    };
  if (error.code === 1160) return { message: 'A backtick opens a string that is never closed.' };
  const open: { mark: string; start: number }[] = [];
  const lineOf = (offset: number): number => blanked.slice(0, offset).split('\n').length;
  const indentOf = (offset: number): number => blanked.slice(lineAround(blanked, offset).start).search(/\S/);
  let misaligned: number | undefined;
  for (const { 0: mark, index } of blanked.matchAll(/[()[\]{}]/g)) {
    const last = mark in CLOSERS ? void open.push({ mark, start: index }) : (open.pop() ?? null);
    if (last === null)
      return {
        message: `This ${code(mark)} closes nothing. Remove it, or add the bracket that it should close.`,
        at: { start: index, end: index + 1 },
      };
    if (!last) continue;
    if (CLOSERS[last.mark] !== mark) {
      return {
        message: `The brackets do not pair up: the ${code(last.mark)} on line ${lineOf(last.start)} is still open at the ${code(mark)} on line ${lineOf(index)}. Add the one that is missing, or remove the extra one.`,
      };
    }
    if (mark === '}' && indentOf(index) < indentOf(last.start)) misaligned ??= last.start;
  }
  const unclosed = open.at(-1);
  if (!unclosed) return missingComma(blanked, error);
  const start = unclosed.mark === '{' ? (misaligned ?? unclosed.start) : unclosed.start;
  return {
    message: `A ${code(CLOSERS[unclosed.mark] ?? '')} is missing. Check that what opens here is closed.`,
    at: { start, end: start + 1 },
  };
}

function missingComma(blanked: string, { message, offset }: CompileError): Tip | undefined {
  if (message !== "',' expected.") return undefined;
  const before = blanked.slice(0, offset);
  const isAfterProperty = /[{,]\s*\w+:[^;{}\n]*\s*$/.test(before.slice(-MAX_LOOK_BACK));
  if (!isAfterProperty) return undefined;
  if (blanked[offset] === ';')
    return { message: 'Semicolons separate the members of a type. In a value, write commas.' };
  return /^\w+\s*:/.test(blanked.slice(offset)) ? { message: 'A comma is missing just before this name.' } : undefined;
}
