import { splitList } from '../java-types.js';
import { code } from '../tip.js';
import { BALANCED, type Habit, OPERAND, pattern, STATEMENT_START } from './habit.js';

const BRACES = 'The body goes in braces, not after a colon.';

function loopOver(name: string, source: string): string {
  const [, called, list = ''] = pattern`^(range|enumerate)\((${BALANCED})\)$`.exec(source) ?? [];
  const bounds = splitList(list).map((bound) => bound.replace(/^len\(([\w.]+)\)/, '$1.length'));
  if (called === 'range') {
    const [from, to, step] = bounds.length === 1 ? ['0', ...bounds] : bounds;
    return `for (let ${name} = ${from}; ${name} ${step?.startsWith('-') ? '>' : '<'} ${to}; ${name}${step ? ` += ${step}` : '++'})`;
  }
  const items = called ? `${bounds[0]}.entries()` : source.replace(/^(.*)\.items\(\)$/, 'Object.entries($1)');
  return `for (const ${name.includes(',') ? `[${name}]` : name} of ${items})`;
}

export const PYTHON: Habit[] = [
  [/(?<=^|\s)#(?=\s|$)/, () => ({ message: 'A comment starts with `//`, not `#`.', write: '//' })],
  [
    /\bdef\s+(\w+).*/,
    ([, name], { scope }) => ({
      message: `There is no \`def\`. Write \`${scope === 'class' ? (name === '__init__' ? 'constructor' : name) : `function ${name}`}(parameter: Type) { ... }\`, with the body in braces${scope === 'class' ? ' and `this` for `self`' : ''}.`,
    }),
  ],
  [
    pattern`(?:(?<![\w\]>])\[|[({])\s*((?:\[\]|[^[({\s]).*?)\s+for\s+(\w+(?:,\s*\w+)?)\s+in\s+(${OPERAND})(?:\s+if\s+(.+?))?\s*[\])}](?=[\s;)]*$)`,
    ([whole = '', item = '', name = '', items = '', test]) => {
      // The match may have begun at an earlier bracket.
      const isList = whole.startsWith('[') && !/^[^[]*\]/.test(item);
      const [, length] = /^range\(([^,]+)\)$/.exec(test ? '' : items) ?? [];
      if (length && isList)
        return {
          message: 'There are no comprehensions. `Array.from` makes an array of a given length.',
          write: `Array.from({ length: ${length} }, (${name === '_' ? '' : `_, ${name}`}) => ${item.startsWith('{') ? `(${item})` : item})`,
        };
      const chain = `${items}${test ? `.filter((${name}) => ${test})` : ''}${item === name ? '' : `.map((${name}) => ${item})`}`;
      const isPlain = isList && /^[\w.]+$/.test(items) && !name.includes(',') && chain !== items;
      return {
        message:
          'There are no comprehensions. On an array, `filter` chooses items and `map` changes them: `items.filter((x) => ...).map((x) => ...)`.',
        write: isPlain ? chain : undefined,
      };
    },
  ],
  [
    pattern`${STATEMENT_START}for\s+(?:(?:const|let)\s+)?(\w+(?:,\s*\w+)*)\s+(?:in|of)\s+(${OPERAND})(?=\s*([:{]?))`,
    ([, name = '', items = '', opener]) => {
      const loop = loopOver(name, items);
      return {
        message: `Write this loop as \`${loop} { ... }\`.${opener === ':' ? ` ${BRACES}` : ''}`,
        write: opener === '{' && !items.endsWith('.items()') ? loop : undefined,
      };
    },
  ],
  [
    /(?<=(?:^|[;{}])\s*)del\s+(?=\w)/,
    () => ({
      message:
        'There is no `del`. An array has `splice(index, 1)`, a Map has `delete(key)`, and for a property there is `delete object[key]`.',
    }),
  ],
  [/\belif\b(?=\s*[\w(!])/, () => ({ message: '`elif` is written `else if (condition) { ... }`.', write: 'else if' })],
  [
    /(?<=(?:^|[;{}]|\belse)\s*)(if|while|switch)\s+(?![\s(:])(.+?)\s*(\{|:)(?=\s*$|\s+(?:return|throw|raise|break|continue)\b)/,
    ([, keyword, test, opener]) => ({
      message: `A condition goes in parentheses: \`${keyword} (condition) { ... }\`.${opener === ':' ? ` ${BRACES}` : ''}`,
      write: opener === '{' ? `${keyword} (${test}) {` : undefined,
    }),
  ],
  [
    pattern`(?<=^\s*(?:\}\s*)?)(?:(?:(?:else )?if|while|for)\s*\(${BALANCED}\)|else|try|finally|class \w+(?:\(\w*\))?):(?=\s*$|\s+(?:return|throw)\b)`,
    (_, { scope }) =>
      scope === 'interface'
        ? undefined
        : { message: `${BRACES} Replace the colon with \`{\`, and close the block with \`}\`.` },
  ],
  [
    /\bexcept\b(?=\s+[A-Z]|\s*[:{])/,
    () => ({ message: 'Write `try { ... } catch (error) { ... }`, and test the error inside with `instanceof`.' }),
  ],
  [
    /\braise\s+(?:new\s+)?([A-Z]\w*)/,
    ([, name = ''], { isOwn }) => {
      const isKnown = isOwn(name) || /^(Type|Range|Syntax)?Error$/.test(name);
      return {
        message: `\`raise\` is written \`throw new ${isKnown ? name : 'Error'}(...)\`.${isKnown ? '' : ' `RangeError` and `TypeError` are built in too.'}`,
        write: isKnown ? `throw new ${name}` : undefined,
      };
    },
  ],
  [
    /\blambda\s+([\w\s,]*):\s*/,
    ([, names = '']) => ({
      message: 'A lambda is an arrow function: `(x) => result`.',
      write: `(${names.trim()}) => `,
    }),
  ],
  [
    /(?<=(?:\breturn|[^=!<>]=)\s+)([^\s{};][^{};]*?)\s+if\s+([^{};]+?)\s+else\s+([^;{}]+)/,
    ([, yes, test, no = '']) => ({
      message: 'A choice between two values is written `condition ? a : b`.',
      write: /\bif\b/.test(no) ? undefined : `${test} ? ${yes} : ${no}`,
    }),
  ],
  [
    /\bis\s+(not\s+)?(None|null|undefined)\b(?!\s*[{|;])/,
    ([, not, value], { before }) =>
      /\):\s*(asserts\s+)?\w+\s*$/.test(before)
        ? undefined
        : {
            message:
              'There is no `is`. `=== undefined` and `=== null` each test for one missing value, and `== null` for both.',
            write: value === 'None' ? `${not ? '!=' : '=='} null` : `${not ? '!==' : '==='} ${value}`,
          },
  ],
  [
    /\bnot\s+in\b/,
    (_, { before, after }) => {
      const [key] = /'\w+'(?=\s*$)|"\w+"(?=\s*$)/.exec(before) ?? [];
      const [, owner] = /^\s+([\w.#]+)(?![\w.#([])/.exec(after) ?? [];
      return {
        message: `There is no \`not in\`. For a property of an object, write ${code(key && owner ? `!(${key} in ${owner})` : '!(key in object)')}. What is inside an array or a string is tested with \`includes\`, and inside a Set or a Map with \`has\`.`,
      };
    },
  ],
  [
    /(?<=[\w)\]'"]\s+)(?<!\b(?:function|const|let|return|static|async|get|public|private|of|in)\s+)(and|or)(?=\s+[\w(!'"-])/,
    ([word = '']) => ({
      message: `${code(word)} is written ${code(word === 'and' ? '&&' : '||')}.`,
      write: word === 'and' ? '&&' : '||',
    }),
  ],
  [
    pattern`(?<![.\w])not\s+(?!(?:in|of|as)\b)(${OPERAND})(?=\s*([<>=!]|in\b|%)?)`,
    ([, value, comparison]) => ({
      message: '`not` is written `!`, as in `!done` or `!(a < b)`.',
      write: comparison ? undefined : `!${value}`,
    }),
  ],
  [
    /(?<=\$\{[\w.]+):\.(\d)f(?=\})/,
    ([, digits]) => ({
      message: 'A template string has no formats. `toFixed` gives a number of decimals.',
      write: `.toFixed(${digits})`,
    }),
  ],
  [
    /\bf(["'])(_*)\1/,
    ([, , text = '']) => ({
      message: `A string with values in it goes in backticks, with \`$\{value}\` for each.`,
      write: /\{[^}]*[:!]|`|\{\{/.test(text)
        ? undefined
        : `\`${text.replace(/\$?\{/g, (open) => (open === '{' ? '${' : '$${'))}\``,
    }),
  ],
  [
    /(?<=[\w)\]])(?<!\b(?:readonly|return|as|extends))\[([\w\s.+\-()]*):([\w\s.+\-()]*)(:[\w\s-]*)?\]/,
    ([, from = '', to = '', step]) => ({
      message: step
        ? 'There are no slices with a step. `toReversed()` reverses an array, and `filter((_, i) => ...)` picks by position.'
        : 'A slice is a method: `items.slice(from, to)`.',
      write: step ? undefined : `.slice(${[from.trim() || (to && '0'), to.trim()].filter(Boolean).join(', ')})`,
    }),
  ],
  [
    /^\s*from\s+([\w./'"]+)\s+import\s+(.+?);?\s*$/,
    ([, , names]) => ({
      message: `An import is written \`import { ${names} } from './file.js'\`. \`Math\`, \`Map\` and the other built-ins need none.`,
    }),
  ],
  [
    /(?<=[(,]\s*)\*(\w+)(?=\s*[,):])(?!\s*\(.*\{)/,
    ([, name]) => ({ message: 'Spreading and rest parameters are written with `...`, not `*`.', write: `...${name}` }),
  ],
  [
    /"""/,
    () => ({
      message: 'There are no triple quotes. Use `/** ... */` for a comment, and backticks for text of several lines.',
    }),
  ],
];
