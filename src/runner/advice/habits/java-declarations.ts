import { splitList } from '../java-types.js';
import { code } from '../tip.js';
import { BALANCED, type Context, type Habit, pattern, STATEMENT_START } from './habit.js';

export const TYPE: string = String.raw`(?:int|long|short|byte|double|float|char|boolean|string|number|unknown|[A-Z]\w*)(?:<[\w\s,.?|[\]<>]*>)?(?:\[\])*`;
const NAME = String.raw`(?!(?:extends|implements|in|of|as|instanceof|is|satisfies|from|and|or|if|else|throws)\b)#?[A-Za-z_$][\w$]*`;
const MODIFIERS = String.raw`(?:(?:export|public|private|protected|static|final|abstract|async|readonly|override|synchronized|const|let)\s+)*`;
const TYPE_PARAMETERS = '<[A-Z](?:[^<>()]|<[^<>()]*>)*>';
const PARAMETER = pattern`^(?:final\s+)?(${TYPE})(\s*\.\.\.\s*|\s+)(${NAME})$`;
const THROWS = String.raw`(?:\s*throws\s+[\w\s,]*\w)?`;

function parameter(written: string, { type }: Context): string {
  const [, kind, dots, name] = PARAMETER.exec(written) ?? [];
  if (!kind) return written;
  return dots?.trim() ? `...${name}: ${type(`${kind}[]`)}` : `${name}: ${type(kind)}`;
}

const parameters = (list: string, context: Context): string =>
  splitList(list)
    .map((each) => parameter(each, context))
    .join(', ');

/** Those of Java's modifiers that mean something here. */
function modifiersFor(written: string, { scope }: Context, final = ''): string {
  if (scope === 'class') return written.replace(/synchronized\s+|const\s+|let\s+/g, '').replace(/final\s+/, final);
  if (scope === 'interface') return /final|readonly/.test(written) ? final : '';
  return `${scope === 'file' && /export|public/.test(written) ? 'export ' : ''}${/async/.test(written) ? 'async ' : ''}`;
}

export const JAVA_DECLARATIONS: Habit[] = [
  [
    pattern`(${TYPE_PARAMETERS})\s*((?:async\s+)?function\*?|class|interface)\s+(\w+)|\b(function|class|interface)\s*(${TYPE_PARAMETERS})\s*(\w+)`,
    ([, early, keyword, name, otherKeyword, late, otherName]) => ({
      message: `Type parameters go after the name: ${code(`${name || otherName}${early || late}`)}.`,
      write: `${keyword || otherKeyword} ${name || otherName}${early || late}`,
    }),
  ],
  [
    pattern`${STATEMENT_START}(?=\S)(${MODIFIERS})(?:function\s+)?(${TYPE_PARAMETERS}\s*)?(${TYPE}|void)\s+(?:function\s+)?(${NAME})\s*(${TYPE_PARAMETERS})?\((${BALANCED})\)${THROWS}(?=\s*(\{|;|$))`,
    ([, modifiers = '', early = '', result = '', name, late, list = '', ending], context) => {
      const isMember = context.scope === 'class' || context.scope === 'interface';
      if (!isMember && result === 'void' && ending !== '{') return undefined;
      return {
        message: isMember
          ? 'A method starts with its name. Types come after a colon: `name(parameter: Type): ReturnType`.'
          : 'A function starts with `function`. Types come after a colon: `function name(parameter: Type): ReturnType`.',
        write: `${modifiersFor(modifiers, context)}${isMember ? '' : 'function '}${name}${early.trim() || late}(${parameters(list, context)}): ${context.type(result)}`,
      };
    },
  ],
  [
    pattern`${STATEMENT_START}((?:public|private|protected)\s+)?([A-Z]\w*)\s*\((${BALANCED})\)(?=\s*\{)`,
    ([, modifier = '', name = '', list = ''], context) =>
      context.scope === 'class' && context.isOwn(name)
        ? {
            message:
              'A constructor is named `constructor`, not after its class. Types come after the names of its parameters.',
            write: `${modifier.replace(/public\s+/, '')}constructor(${parameters(list, context)})`,
          }
        : undefined,
  ],
  [
    pattern`\bcatch\s*\(\s*(?:final\s+)?[A-Z][\w\s|]*\s+(\w+)\s*\)`,
    ([, name]) => ({
      message: `A \`try\` has one \`catch\`, which names no class and catches everything. Test inside it, as in \`if (${name} instanceof RangeError)\`, and throw the rest again.`,
      write: `catch (${name})`,
    }),
  ],
  [
    pattern`\bfor\s*\(\s*(?:final\s+)?(?:Map\.)?Entry<.*>\s+\w+\s*:\s*([\w.#]+?)(?:\.entrySet\(\))?\s*\)`,
    ([, map]) => ({ message: `Loop over a Map with \`for (const [key, value] of ${map})\`.` }),
  ],
  [
    pattern`\bfor\s*\(\s*(?:(?:final|const|let|var)\s+)?(?:${TYPE}\s+)?(${NAME}|\[[\w\s,]+\])\s*(?::(?![^;()]*(?:;|=(?!>)|\b(?:of|in)\b))|(?<=\(\s*(?:final\s+)?${TYPE}\s+\w+\s+)(?:of|in)\b)\s*`,
    ([, name]) => ({
      message: `A loop over items is written \`for (const ${name} of ...)\`: with \`of\`, and with no type.`,
      write: `for (const ${name} of `,
    }),
  ],
  [
    pattern`\bfor\s*\(\s*(?:int|long|double|float|number)\s+(${NAME})(?=\s*=)`,
    ([, name]) => ({
      message: `Declare the counter with \`let ${name}\`. Its type, \`number\`, is inferred.`,
      write: `for (let ${name}`,
    }),
  ],
  [
    pattern`${STATEMENT_START}(?=\S)(${MODIFIERS})(${TYPE})\s+(${NAME})(\[\])?(?:\s*=\s*\{([^{}:]*)\}|(?=\s*(?:=(?!>)|;|,\s*\w+\s*[=;,]|$)))`,
    ([whole = '', modifiers = '', kind = '', name, brackets = '', items = ''], context) => {
      const type = context.type(kind + brackets) + (/^\s*=\s*null\b/.test(context.after) ? ' | null' : '');
      const isField = context.scope === 'class' || context.scope === 'interface';
      const keyword = isField
        ? ''
        : /final|const/.test(modifiers) && /=/.test(whole + context.after)
          ? 'const '
          : 'let ';
      const value = !whole.endsWith('}') ? '' : type.endsWith('[]') ? ` = [${items.trim()}]` : ` = {${items}}`;
      return {
        message: isField
          ? `A field's type comes after its name: ${code(`${name}: ${type}`)}.`
          : `A variable starts with \`let\` or \`const\`, and its type comes after its name: ${code(`${keyword}${name}: ${type}`)}.`,
        write: `${modifiersFor(modifiers, context, 'readonly ')}${keyword}${name}: ${type}${value}`,
      };
    },
  ],
  [
    pattern`(?<=(?:[(,]|^)\s*(?:(?:private|public|protected|readonly)\s+)*)(?:final\s+)?${TYPE}(?:\s*\.\.\.\s*|\s+)${NAME}(?=\s*(?:[,)=]|$))`,
    ([written = ''], context) => ({
      message: `A parameter's type comes after its name: ${code(parameter(written, context))}.`,
      write: parameter(written, context),
    }),
  ],
  [
    /\)\s*throws\s+[A-Z][\w\s,]*\w|(?<=\):\s*\S.*?)\s+throws\s+[A-Z][\w\s,]*\w/,
    ([written = '']) => ({
      message: 'There is no `throws` clause: any function may throw without saying so.',
      write: written.startsWith(')') ? ')' : '',
    }),
  ],
  [
    /\bfinal\s+(?:(?:let|var|const)\s+)?(?!(?:in|of|as|instanceof)\b)(?=[\w#]+\s*([:=;(]?))/,
    ([, next], { scope, before, after }) => {
      const isValue = next !== '(' && !/^(class|function)\b/.test(after) && !/[(,]\s*$/.test(before);
      return {
        message: 'There is no `final`. A variable that never changes is `const`, and such a field is `readonly`.',
        write: /:\s*$/.test(before)
          ? undefined
          : !isValue
            ? ''
            : scope === 'class' || scope === 'interface'
              ? 'readonly '
              : 'const ',
      };
    },
  ],
  [
    pattern`${STATEMENT_START}(export\s+)?((?:(?:public|private|protected|static)\s+)+)(?=(?:abstract |async )?(?:function|class|interface|enum|const|let|type)\b)`,
    ([, exported, modifiers = ''], { scope }) =>
      scope === 'class'
        ? undefined
        : {
            message: `${code(modifiers.trim())} belongs only to the members of a class. What other files may use is marked \`export\`.`,
            write: scope === 'file' && (exported || modifiers.includes('public')) ? 'export ' : '',
          },
  ],
  [
    pattern`${STATEMENT_START}((?:(?:public|private|protected|static|async|readonly)\s+)*)(function|let|const|var)\s+(?=[\w#])`,
    ([, modifiers = '', keyword = ''], { scope }) =>
      scope === 'class' || scope === 'interface'
        ? {
            message: `A member of ${scope === 'class' ? 'a class' : 'a type'} starts with its name, without ${code(keyword)}.`,
            write: `${modifiers}${keyword === 'const' && !modifiers.includes('readonly') ? 'readonly ' : ''}`,
          }
        : undefined,
  ],
  [
    pattern`${STATEMENT_START}(?=\S)(${MODIFIERS})(${TYPE_PARAMETERS})\s*(\w+)(?=\s*\()`,
    ([, modifiers, declared, name], { scope }) =>
      scope === 'class' || scope === 'interface'
        ? {
            message: `Type parameters go after the name: ${code(`${name}${declared}`)}.`,
            write: `${modifiers}${name}${declared}`,
          }
        : undefined,
  ],
  [
    /@Override\b\s*/,
    () => ({
      message:
        'Remove `@Override`. A method that replaces one of a base class can have the keyword `override` before its name.',
      write: '',
    }),
  ],
  [
    /@(SuppressWarnings|FunctionalInterface|SafeVarargs)\b/,
    ([name = '']) => ({ message: `${code(name)} is Java's. Remove it.` }),
  ],
  [/@Test\b/, () => ({ message: "A test is a call, not an annotated method: `test('name', () => { ... })`." })],
  [
    /^\s*(?:import\s+(?:static\s+)?(?:java|javax|org)\.[\w.*]+|package\s+[\w.]+)\s*;?/,
    () => ({
      message: 'Remove this line. Arrays, `Map` and `Set` need no import, and each file is a module of its own.',
    }),
  ],
  [
    /\brecord\s+([A-Z]\w*)(<.*>)?\s*\((.*)\)/,
    ([, name, declared, list = ''], context) => ({
      message: `There are no records. Describe the shape: \`type ${name}${declared} = { ${parameters(list, context)} }\`.`,
    }),
  ],
];
