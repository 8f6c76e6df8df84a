import * as ts from 'typescript/ast';
import { newArray, translateType } from './java-types.js';
import { lookUp, type Translations, translate } from './templates.js';
import { code, inside, replace, type Tip } from './tip.js';
import { accessOf, callOf } from './tree.js';

const TEMPLATE_STRING = `Use a template string: backticks, with \`$\{value}\` for each value. \`toFixed(2)\` gives two decimals, and \`padStart\` pads.`;
const COMPARATOR =
  'A comparator is a plain function: it takes two items, and gives a negative number if the first comes first.';

/** Java's static members, and Python's functions. */
export const FOREIGN_NAMES: Translations = {
  'System.out.println System.out.print print println': 'console.log($*)',
  'System.err.println': 'console.error($*)',
  'System.out.printf String.format': TEMPLATE_STRING,
  'System.currentTimeMillis': 'Date.now()',
  'System.arraycopy': 'Copy with `slice`, or item by item in a loop. A typed array has `set`.',
  'Integer.parseInt/1 Integer.valueOf/1 Long.parseLong/1':
    '`Number($1)` turns text into a number. It gives `NaN` where Java throws, so test the result, as with `Number.isInteger`.',
  'Double.parseDouble/1 Double.valueOf/1 Float.parseFloat/1 float/1': 'Number($1)',
  'int/1': 'Math.trunc(Number($1))',
  'Integer.toString/1 Double.toString/1 String.valueOf/1 Objects.toString/1 str/1': 'String($1)',
  'Integer.MAX_VALUE Long.MAX_VALUE': 'Number.MAX_SAFE_INTEGER',
  'Integer.MIN_VALUE Long.MIN_VALUE': 'Number.MIN_SAFE_INTEGER',
  'Double.MAX_VALUE Double.POSITIVE_INFINITY math.inf': 'Infinity',
  'Double.NEGATIVE_INFINITY': '-Infinity',
  'Double.isNaN/1': 'Number.isNaN($1)',
  'Double.isFinite/1': 'Number.isFinite($1)',
  'Integer.compare/2 Double.compare/2 Long.compare/2 Number.compare/2': '$1 - $2',
  'Character.isDigit/1': '/\\d/.test($1)',
  'Character.isLetter/1': '/\\p{L}/u.test($1)',
  'Character.isWhitespace/1': '/\\s/.test($1)',
  'Character.toUpperCase/1': '$1.toUpperCase()',
  'Character.toLowerCase/1': '$1.toLowerCase()',
  'String.join/2': '$2.join($1)',
  'Math.floorDiv/2': 'Math.floor($1 / $2)',
  'Math.floorMod/2': '(($1 % $2) + $2) % $2',
  'Objects.equals/2 Object.equals/2': 'Object.is($1, $2)',
  'Objects.hash Objects.hashCode': 'Nothing is hashed for you: a Map or a Set compares its keys as `===` does.',
  'Objects.isNull/1': '$1 == null',
  'Objects.nonNull/1': '$1 != null',
  'Objects.requireNonNull': 'Test it and throw: `if ($1 == null) throw new TypeError(...)`.',
  'List.of': '[$*]',
  'Arrays.asList': 'An array is already a list. Write items as `[a, b]`, and a copy as `[...items]`.',
  'Collections.emptyList': '[]',
  'Set.of': 'new Set([$*])',
  'Map.of': 'Write `new Map([[key, value], ...])`.',
  'List.copyOf/1 list/1': '[...$1]',
  'list/0': '[]',
  'Arrays.copyOf Array.copyOf':
    '`$1.slice(0, $2)` copies. It does not pad, and need not: an array grows when you write to it.',
  'Arrays.copyOfRange/3': '$1.slice($2, $3)',
  'Arrays.fill/2': '$1.fill($2)',
  'Arrays.sort Collections.sort sorted':
    '`$1.toSorted(compare)` gives a sorted copy, and `sort` sorts in place. For numbers, `compare` is `(a, b) => a - b`.',
  'Arrays.stream Stream.of': 'There are no streams: `map`, `filter` and `reduce` are on the array itself.',
  'Arrays.equals': 'Compare the lengths, and then the items with `every`.',
  'Arrays.toString/1': "Use `$1.join(', ')`.",
  'Collections.reverse/1': '$1.reverse()',
  'reversed/1': '[...$1].reverse()',
  'Collections.max/1 max/1': 'For numbers, write `Math.max(...$1)`.',
  'Collections.min/1 min/1': 'For numbers, write `Math.min(...$1)`.',
  'Collections.unmodifiableList': 'Give it the type `readonly T[]`, and hand out a copy: `[...$1]`.',
  'Collections.swap': 'Swap with `[items[i], items[j]] = [items[j], items[i]]`.',
  'Comparator.comparing Comparator.comparingInt Comparator.comparingDouble Comparator.naturalOrder Comparator.reverseOrder':
    COMPARATOR,
  'Optional.empty None nil': 'A missing value is `undefined` or `null`, whichever the type names.',
  'Optional.of/1 Optional.ofNullable/1': '$1',
  'Thread.sleep time.sleep sleep': 'Wait with `await new Promise((resolve) => setTimeout(resolve, ms))`.',
  'CompletableFuture.completedFuture/1': 'Promise.resolve($1)',
  'CompletableFuture.allOf asyncio.gather': 'Use `await Promise.all(promises)`.',
  'Array.newInstance': 'An array has no element class. Write `[]`, or `new Array<T>(length)`.',
  'assertEquals/2 assertArrayEquals/2': 'expect($2).toEqual($1)',
  'assertNotEquals/2': 'expect($2).not.toEqual($1)',
  'assertSame/2': 'expect($2).toBe($1)',
  'assertNotSame/2': 'expect($2).not.toBe($1)',
  'assertNotNull/1': 'expect($1).not.toBeNull()',
  'assertDoesNotThrow/1': 'expect($1).not.toThrow()',
  assertThat: 'Write `expect(value)`, and then a matcher such as `toEqual`.',
  verify: 'A function from `vi.fn()` keeps its calls: `expect(mock).toHaveBeenCalledWith(...)`.',
  'mock when': 'Make a function with `vi.fn()`, and give it a result with `mockReturnValue`.',
  fail: 'expect.fail($*)',
  'assertTrue/1': 'expect($1).toBe(true)',
  'assertFalse/1': 'expect($1).toBe(false)',
  'assertNull/1': 'expect($1).toBeNull()',
  assertThrows: 'Write `expect(() => call()).toThrow(ErrorClass)`.',
  True: 'true',
  False: 'false',
  self: 'this',
  'len/1': 'An array or a string has `$1.length`, and a Map or a Set has `$1.size`.',
  'range/1':
    'Count with `for (let i = 0; i < $1; i++)`, or make an array with `Array.from({ length: $1 }, (_, i) => i)`.',
  'range/2 IntStream.range/2': 'Count with `for (let i = $1; i < $2; i++)`.',
  'range/3': 'Count with `for (let i = $1; i < $2; i += $3)`, or with `>` for a step below 0.',
  'enumerate/1': '$1.entries()',
  zip: 'Pair by position: `a.map((item, i) => [item, b[i]])`.',
  'sum/1': '$1.reduce((total, item) => total + item, 0)',
  'max/2 max/3': 'Math.max($*)',
  'min/2 min/3': 'Math.min($*)',
  'abs/1': 'Math.abs($1)',
  'round/1': 'Math.round($1)',
  'floor/1 math.floor/1': 'Math.floor($1)',
  'ceil/1 math.ceil/1': 'Math.ceil($1)',
  'sqrt/1 math.sqrt/1': 'Math.sqrt($1)',
  'isinstance/2 type/1':
    "Test a primitive as in `typeof $1 === 'string'`, an array with `Array.isArray($1)`, and an object with `instanceof`.",
  'dict/0': 'new Map()',
  'json.loads/1': 'JSON.parse($1)',
  'json.dumps/1': 'JSON.stringify($1)',
  pass: 'Remove it: a block may be empty.',
};

const EXCEPTIONS = /^(\w*Exception|Throwable|(Value|Key|Index|Runtime|NotImplemented|Assertion|ZeroDivision)Error)$/;

/** For the first name of `System.out.println(x)`, `len(x)` or `new HashMap()`, when it is missing or lacks that member. */
export function foreignName(name: ts.Identifier): Tip | undefined {
  let used: ts.Node = name;
  for (;;) {
    const given = callOf(used)?.arguments;
    // A spread stands for several.
    const template = lookUp(FOREIGN_NAMES, used.getText(), given?.some(ts.isSpreadElement) ? 2 : given?.length);
    const isFunctionOnly =
      ts.isIdentifier(used) && !callOf(used) && !/^(True|False|None|nil|self|pass)$/.test(name.text);
    if (template && !isFunctionOnly) return translate(used, template, `There is no ${code(used)}.`);
    if (!ts.isPropertyAccessExpression(used.parent) || accessOf(used)) break;
    used = used.parent;
  }
  if (EXCEPTIONS.test(name.text)) {
    if (ts.isExpressionWithTypeArguments(name.parent)) {
      return { message: `There is no ${code(name)}. An error class extends \`Error\`.`, edits: replace(name, 'Error') };
    }
    const isNew = ts.isNewExpression(name.parent);
    return {
      message: `There is no ${code(name)}. The built-in errors are \`Error\`, \`RangeError\` (a value out of bounds) and \`TypeError\` (a wrong kind of value): ${isNew ? 'throw the one that the task names' : 'use one of those'}, or a class of your own that extends \`Error\`.`,
    };
  }
  return ts.isNewExpression(name.parent) && name.parent.expression === name
    ? foreignClass(name.text, name.parent)
    : javaArray(name);
}

function foreignClass(name: string, made: ts.NewExpression): Tip | undefined {
  if (/^StringBu(ild|ff)er$/.test(name))
    return {
      message: `There is no ${code(name)}. Start from \`''\` and add with \`+=\`, or collect parts in an array and \`join\` them.`,
    };
  if (/^(Decimal|Number)Format$/.test(name))
    return { message: `There is no ${code(name)}. \`value.toFixed(2)\` gives a number as text, with two decimals.` };
  const args = made.typeArguments?.map((argument) => argument.getText()).join(', ');
  const type = translateType(args ? `${name}<${args}>` : name, () => false);
  const [first] = made.arguments ?? [];
  // With no type on either side, the compiler could not tell what it holds.
  const isTyped = Boolean(args) || /^[^=]*:/.test(made.parent.getText());
  if (type.endsWith('[]')) {
    return {
      message: `There is no ${code(name)}. Use an array, which grows: \`[]\` is an empty one, and \`[...other]\` is a copy.`,
      edits:
        first || !isTyped ? undefined : replace(made, args ? `new Array<${translateType(args, () => false)}>()` : '[]'),
      explains: inside(made),
    };
  }
  if (!/^(Map|Set)\b/.test(type)) return undefined;
  return {
    message: `There is no ${code(name)}. Use ${code(`new ${type}(${first ? '...' : ''})`)}, which keeps the order of insertion${name.startsWith('Tree') ? ' and does not sort' : ''}.${isTyped || first ? '' : ' Put the types that it holds in angle brackets.'}`,
    edits: first || !isTyped || name.startsWith('Tree') ? undefined : replace(made, `new ${type}()`),
    explains: inside(made),
  };
}

/** `new T[n]` parses, as a lookup in `T`. */
export function javaArray(name: ts.Identifier): Tip | undefined {
  const lookup = name.parent;
  if (!ts.isElementAccessExpression(lookup) || lookup.expression !== name) return undefined;
  const isGrid = ts.isElementAccessExpression(lookup.parent);
  const made = isGrid ? lookup.parent.parent : lookup.parent;
  if (!ts.isNewExpression(made) || made.arguments) return undefined;
  const item = name.text === 'Object' ? 'T' : translateType(name.text, () => false);
  const text = newArray(item, lookup.argumentExpression.getText());
  return isGrid
    ? {
        message: `Make each row separately: \`Array.from({ length: rows }, () => ${newArray(item, 'columns')})\`.`,
        explains: inside(made),
      }
    : {
        message: `Arrays are not made with \`new Type[length]\`. Write ${code(text)}.`,
        edits: name.text === 'Object' ? undefined : replace(made, text),
        explains: inside(made),
      };
}
