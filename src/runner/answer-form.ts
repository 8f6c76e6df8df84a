// How an answer is spelled, apart from what it says.

const TOKEN = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\\n]|\\.)*`|[\p{L}\p{N}_$.]+|\s+|[\s\S]/uy;

// Each costs a scan to the end, so further ones are plain text.
const MAX_UNCLOSED_BRACKETS = 20;

/** Where the bracket at `start` closes, and what is between in one spelling. Undefined when it is just text. */
function readBracketed(text: string, start: number): { end: number; canonical: string } | undefined {
  const tokens: string[] = [];
  let depth = 0;
  TOKEN.lastIndex = start;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [token] = match;
    const isString = token.length > 1 && /^['"`]/.test(token);
    if (isString) tokens.push(JSON.stringify(token.slice(1, -1).replace(/\\(['"`])/g, '$1')));
    else if (token === ':') tokens.push((tokens.pop() ?? '').replace(/^"([\w$]+)"$/, '$1'), token);
    else if (token.trim()) tokens.push(token);
    if (token === '[' || token === '{') depth++;
    if ((token === ']' || token === '}') && --depth === 0) return { end: TOKEN.lastIndex, canonical: tokens.join(' ') };
  }
  return undefined;
}

/** Output as lines that compare equal whatever the spacing, wrapping and quotes inside arrays and objects. */
export function canonicalLines(output: string): string[] {
  let canonical = '';
  let unclosed = 0;
  for (let at = 0; at < output.length; ) {
    const character = output.charAt(at);
    const opens = (character === '[' || character === '{') && unclosed < MAX_UNCLOSED_BRACKETS;
    const bracketed = opens ? readBracketed(output, at) : undefined;
    if (opens && !bracketed) unclosed++;
    if (bracketed) canonical = canonical.replace(/[ \t]+$/, '') + bracketed.canonical;
    else if (/[ \t]/.test(character)) canonical += canonical.endsWith(' ') ? '' : ' ';
    else canonical += character;
    at = bracketed?.end ?? at + 1;
  }
  // An empty line ends a typed answer, so it cannot be part of one.
  return canonical
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

type Respelling = (lines: string[]) => string[];

// Without its quotes such a string is another value, which is a mistake of substance.
const LOOKS_LIKE_A_VALUE = /^(-?[\d.]+n?|true|false|null|undefined|NaN|)$/;

/** Each takes one matter of form out of both the answer and the output. */
const FORMS: [Respelling, string][] = [
  [
    (lines) =>
      lines.map((line) =>
        line.replace(/[[{].*[\]}]|(?<=^|[ ,])(['"`])(.*?)\1(?=$|[ ,])/g, (all, _, text) => text ?? all),
      ),
    'a string is printed without quotes, unless it is inside an array or an object',
  ],
  [
    (lines) =>
      lines.map((line) =>
        line.replace(/(?<=[[{].*)"([^"]*)"/g, (all, text) => (LOOKS_LIKE_A_VALUE.test(text) ? all : text)),
      ),
    'inside an array or an object, a string is printed with its quotes',
  ],
  [
    (lines) => lines.map((line) => line.replace(/^(?:throws? )?(\w*Error)$/, '$1')),
    'write "throws" before the name of the error',
  ],
  [
    (lines) => [
      lines
        .join(' ')
        .replace(/ ?[,;] ?| (?=[[{])/g, ' ')
        .replace(/(?<! )[[{]/g, ' $&')
        .trim(),
    ],
    'each console.log prints one line, with a space between its values',
  ],
];

/** What to say of a wrong answer that is right but for its form. */
export function formMistake(answer: string, output: string, thrownName: string | undefined): string | undefined {
  const typed = canonicalLines(answer);
  const printed = canonicalLines(thrownName ? `${output}\nthrows ${thrownName}` : output);
  const agreeUnder = (forms: typeof FORMS): boolean => {
    const respell = (lines: string[]): string => forms.reduce((each, [next]) => next(each), lines).join('\n');
    return respell(typed) === respell(printed);
  };
  if (!agreeUnder(FORMS)) return undefined;
  const needed = FORMS.reduce((forms, form) => {
    const others = forms.filter((other) => other !== form);
    return agreeUnder(others) ? others : forms;
  }, FORMS);
  return `Right but for its form: ${needed.map(([, rule]) => rule).join('; and ')}.`;
}
