type Translate = (...args: string[]) => string;

const arrayOf: Translate = (item = 'unknown') => (/^[\w.]+(<.*>)?(\[\])*$/.test(item) ? `${item}[]` : `(${item})[]`);
const generic =
  (name: string): Translate =>
  (...args) =>
    args.length > 0 ? `${name}<${args.join(', ')}>` : name;

const TYPES: [names: string, translate: Translate][] = [
  ['int long short byte double float Integer Long Short Byte Double Float Number integer Int', () => 'number'],
  ['char Character String CharSequence StringBuilder str', () => 'string'],
  ['Boolean bool', () => 'boolean'],
  ['Object Any', () => 'unknown'],
  ['Void None', () => 'void'],
  ['BigInteger', () => 'bigint'],
  ['List ArrayList LinkedList Vector Stack Queue Deque ArrayDeque Collection list Sequence', arrayOf],
  ['HashMap TreeMap LinkedHashMap Hashtable dict Dict Dictionary', generic('Map')],
  ['HashSet TreeSet LinkedHashSet set', generic('Set')],
  ['Future CompletableFuture', generic('Promise')],
  ['Exception RuntimeException Throwable', () => 'Error'],
  ['Optional', (item = 'T') => `${item} | undefined`],
  ['Pair Entry tuple Tuple', (...items) => `[${items.join(', ') || 'A, B'}]`],
  ['Runnable', () => '() => void'],
  ['Supplier Callable', (result = 'T') => `() => ${result}`],
  ['Consumer', (value = 'T') => `(value: ${value}) => void`],
  ['BiConsumer', (a = 'A', b = 'B') => `(a: ${a}, b: ${b}) => void`],
  ['Predicate', (value = 'T') => `(value: ${value}) => boolean`],
  ['BiPredicate', (a = 'A', b = 'B') => `(a: ${a}, b: ${b}) => boolean`],
  ['Function', (value = 'T', result = 'R') => `(value: ${value}) => ${result}`],
  ['UnaryOperator', (value = 'T') => `(value: ${value}) => ${value}`],
  ['IntFunction', (result = 'T') => `(index: number) => ${result}`],
  ['ToIntFunction ToDoubleFunction', (value = 'T') => `(value: ${value}) => number`],
  ['BiFunction', (a = 'A', b = 'B', result = 'R') => `(a: ${a}, b: ${b}) => ${result}`],
  ['BinaryOperator', (value = 'T') => `(a: ${value}, b: ${value}) => ${value}`],
  ['Comparator', (value = 'T') => `(a: ${value}, b: ${value}) => number`],
  ['Comparable', (other = 'T') => `{ compareTo(other: ${other}): number }`],
  ['Class', (instance = 'T') => `new (...args: never[]) => ${instance}`],
];

const translatorOf = (name: string): Translate | undefined =>
  TYPES.find(([names]) => names.split(' ').includes(name))?.[1];

export const isForeignType = (name: string): boolean => translatorOf(name) !== undefined;

/** A type of Java or Python as TypeScript writes it. Names that `isOwn` stay as they are. */
export function translateType(written: string, isOwn: (name: string) => boolean): string {
  const type = written.trim().replace(/^\?\s*(extends|super)\s+/, '');
  if (type === '?') return 'unknown';
  if (/^[\w.]+(<.*>)?(\[\])+$/.test(type)) return arrayOf(translateType(type.slice(0, -2), isOwn));
  const [, name, inner = ''] = /^(\w+)(?:[<[](.*)[>\]])?$/.exec(type) ?? [];
  if (!name) return type;
  const args = splitList(inner).map((arg) => translateType(arg, isOwn));
  const translate = isOwn(name) ? undefined : translatorOf(name);
  if (translate) return translate(...args);
  return type.includes('<') ? generic(name)(...args) : type;
}

/** Splits at the commas that are in no brackets. */
export function splitList(list: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const token of list.match(/=>|./gs) ?? []) {
    depth += Number('<([{'.includes(token)) - Number('>)]}'.includes(token));
    if (token === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** Whether a file declares or imports this name. It reads the text, so the file need not parse. */
export function declares(text: string, name: string): boolean {
  const word = name.replaceAll('$', '\\$');
  return new RegExp(`\\b(class|interface|type|enum)\\s+${word}\\b|import[^;{]*\\{[^}]*\\b${word}\\b`).test(text);
}

/** Members and classes that are Java's, unless a file declares its own. */
export const JAVA_CALLS: RegExp =
  /(?<=\.)(?:size|length|isEmpty|keySet|entrySet|containsKey|contains|equals|put|stream|getOrDefault|toCharArray|intValue)(?=\()|\b(?:System|Integer|Arrays|Collections|Objects|List)(?=\.)/g;

/** What stands for Java's `new Item[length]`. */
export function newArray(item: string, length: string): string {
  const filler = { number: '0', boolean: 'false', string: "''" }[item];
  return `new Array<${item}>(${length})${filler ? `.fill(${filler})` : ''}`;
}
