import type { Translations } from './templates.js';

export type Family =
  'array' | 'string' | 'number' | 'boolean' | 'map' | 'set' | 'iterator' | 'promise' | 'error' | 'regexp' | 'function';

export const FAMILY_NAMES: Record<Family, string> = {
  array: 'An array',
  string: 'A string',
  number: 'A number',
  boolean: 'A boolean',
  map: 'A Map',
  set: 'A Set',
  iterator: 'An iterable or iterator',
  promise: 'A promise',
  error: 'An error',
  regexp: 'A regular expression',
  function: 'A function',
};

const SIZED: Translations = {
  'length count len': '$0.size',
  'isEmpty/0': '$0.size === 0',
  'iterator/0': '$0[Symbol.iterator]()',
};
const ARRAY_METHODS = 'map filter reduce some every find sort toSorted join slice flatMap';

/** Java's and Python's names for members, by what they were used on. */
export const FOREIGN_MEMBERS: Record<Family, Translations> = {
  array: {
    'size count/0 len Length lenght': '$0.length',
    'isEmpty/0 empty/0': '$0.length === 0',
    'add/1 append/1 addLast/1 offer/1 offerLast/1 enqueue/1 push_back/1': '$0.push($1)',
    'add/2 insert/2': '$0.splice($1, 0, $2)',
    'addFirst/1 offerFirst/1 appendleft/1': '$0.unshift($1)',
    'addAll/1 extend/1': '$0.push(...$1)',
    'get/1 elementAt/1 charAt/1': '$0[$1]',
    'set/2': '$0[$1] = $2',
    'getFirst/0 first/0 peekFirst/0': '$0[0]',
    'getLast/0 last/0 peekLast/0': '$0[$0.length - 1]',
    peek: 'The last item is `$0[$0.length - 1]`, and the first is `$0[0]`.',
    'removeLast/0 pollLast/0': '$0.pop()',
    'removeFirst/0 poll/0 pollFirst/0 popleft/0 dequeue/0 remove/0': '$0.shift()',
    'remove delete removeAt':
      '`$0.splice(index, 1)` removes by position, and `indexOf` finds the position of a value (-1 if it is not there).',
    'removeIf removeAll retainAll': '`filter` makes a new array of the items to keep.',
    'clear/0': '$0.length = 0',
    'contains/1 has/1': '$0.includes($1)',
    'containsAll/1': '[...$1].every((item) => $0.includes(item))',
    group: 'A match is an array: its first group is `$0[1]`. Named groups are in `$0.groups`.',
    'index/1': '$0.indexOf($1)',
    'count/1': '$0.filter((item) => item === $1).length',
    'clone/0 copy/0 toArray/0': '[...$0]',
    toArray: 'It is an array already, and `[...$0]` copies it.',
    'subList/2 sublist/2 substring/2': '$0.slice($1, $2)',
    'reversed/0': '$0.toReversed()',
    sorted: '`toSorted((a, b) => ...)` gives a sorted copy.',
    'stream collect toList boxed':
      'There are no streams: `map`, `filter` and `reduce` are on the array itself, and give their result at once. Leave out `stream()` and `collect()`.',
    'anyMatch/1 any/1': '$0.some($1)',
    'allMatch/1 all/1': '$0.every($1)',
    'noneMatch/1': '!$0.some($1)',
    'mapToInt/1 mapToDouble/1 mapToObj/1': '$0.map($1)',
    findFirst: '`find((item) => ...)` gives the first match, or `undefined`.',
    'limit/1 take/1': '$0.slice(0, $1)',
    'skip/1 drop/1': '$0.slice($1)',
    'distinct/0': '[...new Set($0)]',
    'sum/0': '$0.reduce((total, item) => total + item, 0)',
    'max min': 'For numbers, use `Math.max(...$0)` or `Math.min(...$0)`. For other items, use a loop or `reduce`.',
    'iterator/0': '$0[Symbol.iterator]()',
    equals: '`===` only asks whether it is the same array. Compare the lengths, and then the items with `every`.',
  },
  string: {
    'size len': '$0.length',
    'isEmpty/0': '$0.length === 0',
    'isBlank/0': "$0.trim() === ''",
    'equals/1': '$0 === $1',
    'equalsIgnoreCase/1': '$0.toLowerCase() === $1.toLowerCase()',
    compareTo:
      '`<` and `>` compare strings by their codes, as it does. `$0.localeCompare($1)` gives a number, in the order of a dictionary.',
    'contains/1': '$0.includes($1)',
    'toCharArray/0 chars/0': '[...$0]',
    'strip/0': '$0.trim()',
    'lstrip/0 stripLeading/0': '$0.trimStart()',
    'rstrip/0 stripTrailing/0': '$0.trimEnd()',
    'upper/0': '$0.toUpperCase()',
    'lower/0': '$0.toLowerCase()',
    'startswith/1': '$0.startsWith($1)',
    'endswith/1': '$0.endsWith($1)',
    'find/1 index/1': '$0.indexOf($1)',
    'join/1': '$1.join($0)',
    'get/1': '$0[$1]',
    'zfill/1': "$0.padStart($1, '0')",
    'splitlines/0 lines/0': "$0.split('\\n')",
    'isdigit/0': '/^\\d+$/.test($0)',
    'isUpperCase isLowerCase': 'Compare it with what `toUpperCase()` or `toLowerCase()` makes of it.',
    replaceFirst: '`replace` changes the first match only.',
    matches: 'Test it with a regular expression: `/^pattern$/.test($0)`.',
    'format formatted': `Put the values in a template string: backticks, with \`$\{value}\` for each.`,
    'append push': 'Strings never change: build a new one with `+=`.',
    reverse: "Go through an array: `[...$0].reverse().join('')`.",
  },
  number: {
    'equals/1': '$0 === $1',
    'compareTo/1': '$0 - $1',
    'intValue/0 longValue/0': 'Math.trunc($0)',
    'doubleValue/0': '$0',
    'isNaN/0': 'Number.isNaN($0)',
    'isInteger/0 is_integer/0': 'Number.isInteger($0)',
    cancel: 'A timer is stopped with `clearTimeout($0)`, or `clearInterval($0)` if it repeats.',
    'abs/0': 'Math.abs($0)',
    'round/0': 'Math.round($0)',
    'padStart padEnd': 'Make it a string first, with `String($0)`.',
  },
  boolean: { 'equals/1': '$0 === $1', 'booleanValue/0': '$0' },
  map: {
    ...SIZED,
    'put/2 add/2': '$0.set($1, $2)',
    'containsKey/1 contains/1 includes/1 hasKey/1': '$0.has($1)',
    'containsValue/1': '[...$0.values()].includes($1)',
    'remove/1': 'Write `$0.delete($1)`. That gives `true` or `false`, and not the value.',
    'getOrDefault/2': '($0.get($1) ?? $2)',
    'keySet/0': '$0.keys()',
    'entrySet items': 'Loop over the Map itself: `for (const [key, value] of $0)`.',
    'putIfAbsent computeIfAbsent setdefault':
      'Read with `get`, and where that gives `undefined`, make the value and `set` it.',
    'merge compute': 'Read with `get`, which gives `undefined` for a new key, and write the new value with `set`.',
    'putAll update': 'Loop over the other Map, and `set` each entry.',
    'clone/0 copy/0': 'new Map($0)',
    [`${ARRAY_METHODS} stream`]:
      'Spread it into an array first: `[...$0]` holds its `[key, value]` pairs, and `[...$0.values()]` its values.',
  },
  set: {
    ...SIZED,
    'contains/1 includes/1': '$0.has($1)',
    'remove/1 discard/1': '$0.delete($1)',
    'push/1 append/1 put/1': '$0.add($1)',
    'addAll update': 'Add them in a loop: `for (const item of $1) $0.add(item)`.',
    'containsAll/1': '[...$1].every((item) => $0.has(item))',
    'retainAll removeAll': 'Loop over it and `delete` the items that should go.',
    'toArray/0 stream/0': '[...$0]',
    'clone/0 copy/0': 'new Set($0)',
    get: '`has` tells whether an item is in it. For positions, spread it into an array: `[...$0]`.',
    [`${ARRAY_METHODS} indexOf`]: 'Spread it into an array first: `[...$0]`.',
  },
  iterator: {
    'skip/1': '$0.drop($1)',
    'limit/1': '$0.take($1)',
    'anyMatch/1': '$0.some($1)',
    'allMatch/1': '$0.every($1)',
    'toList collect': '$0.toArray()',
    hasNext: '`next()` gives `{ done, value }`: stop when `done` is true.',
    remove: 'Change the collection itself, or build a new one of the items to keep.',
    'map filter reduce some every find flatMap forEach take drop':
      'It only promises to be walked. `Iterator.from($0)` has that method, and reads no more than it needs.',
    'sort toSorted join slice length size includes isEmpty stream':
      'It only promises to be walked. Use a `for...of` loop, or collect an iterable into an array with `[...$0]`.',
    'iterator/0': '$0[Symbol.iterator]()',
    next: 'It is only iterable: `$0[Symbol.iterator]()` gives the iterator that has `next`.',
  },
  promise: {
    'get/0 join/0 result/0': 'Get its value with `await $0`, in an `async` function.',
    'thenApply/1 thenCompose/1 thenAccept/1': '$0.then($1)',
    'exceptionally/1': '$0.catch($1)',
  },
  error: {
    initCause: 'Give the cause as you make it: `new Error(message, { cause: $1 })`.',
    'getMessage/0': '$0.message',
    'getCause/0': '$0.cause',
    'printStackTrace/0': 'console.error($0)',
  },
  regexp: {
    'matches match matcher find search fullmatch':
      '`$0.test(text)` tells whether it matches some part, and `$0.exec(text)` gives the match, or `null`. For the whole text, it needs `^` and `$`.',
  },
  function: {
    'test accept get run compare apply applyAsInt compareTo': '$0($*)',
    reversed: 'Swap the arguments: `(a, b) => $0(b, a)`.',
    thenComparing: 'Chain comparisons with `||`: `(a, b) => first(a, b) || second(a, b)`.',
  },
};

/** On a value of any type that lacks them. */
export const UNIVERSAL_MEMBERS: Translations = {
  equals:
    '`===` compares numbers and strings by value, and objects by identity. To compare contents, compare the fields, or take a function that does.',
  hashCode:
    'A Map or a Set compares its keys as `===` does. To compare by contents, use a string or a number as the key.',
  getClass: '$0.constructor',
  clone: '`{ ...$0 }` copies a plain object, and `structuredClone($0)` also all that is in it.',
  'isPresent orElse orElseThrow ifPresent':
    'There is no Optional: a missing value is `undefined`. Test with `!== undefined`, or give a default with `??`.',
  hasNext: 'An iterator has only `next()`, which gives `{ done, value }`: stop when `done` is true.',
  isInstance: 'Write `$1 instanceof $0`.',
  newInstance: 'Call the class with `new $0()`.',
};

/** Methods of arrays and maps that were used on a plain object. */
export const OBJECT_MEMBERS: Translations = {
  'keys/0 keySet/0': 'Object.keys($0)',
  'values/0': 'Object.values($0)',
  'entries/0 items/0 entrySet/0': 'Object.entries($0)',
  'containsKey/1 has/1': 'Object.hasOwn($0, $1)',
  'get/1': '$0[$1]',
  'put/2 set/2': '$0[$1] = $2',
  'getOrDefault/2 get/2': 'Object.hasOwn($0, $1) ? $0[$1] : $2',
  'size length': 'Object.keys($0).length',
  'isEmpty/0': 'Object.keys($0).length === 0',
  'forEach map filter': 'Go through `Object.entries($0)`, which is an array of `[key, value]` pairs.',
};
