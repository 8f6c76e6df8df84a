import type { Subject } from '../sandbox/protocol.js';

/** `subject` is undefined where the code is not marked, or is a hidden test. */
type Reword = (match: RegExpExecArray, subject: () => Subject | undefined) => string;

const nameFor = (subject: Subject | undefined): string => subject?.text ?? '(intermediate value)';

/** QuickJS's wording of the common errors, and Node's. */
export const REWORDINGS: [RegExp, string | Reword][] = [
  [
    /^not a (function|constructor)$/,
    ([, kind], subject) => {
      const found = subject();
      return `${nameFor(found)} is not a ${found?.use === 'new' ? 'constructor' : kind}`;
    },
  ],
  [/^value is not iterable$/, (_, subject) => `${nameFor(subject())} is not iterable`],
  [
    /^cannot read property 'Symbol.iterator' of (\w+)$/,
    ([, value], subject) => {
      const found = subject();
      return found?.use === 'iterate'
        ? `${found.text} is not iterable`
        : `${value} is not iterable (cannot read property Symbol(Symbol.iterator))`;
    },
  ],
  [
    /^Cannot convert undefined or null to object$/,
    ([message], subject) => {
      const found = subject();
      return found?.use === 'destructure'
        ? `Cannot destructure property '${found.property}' of '${found.text}' as it is undefined.`
        : message;
    },
  ],
  [/^cannot read property '(.*)' of (undefined|null)$/, "Cannot read properties of $2 (reading '$1')"],
  [/^cannot set property '(.*)' of (undefined|null)$/, "Cannot set properties of $2 (setting '$1')"],
  [/^'(\d+|length)' is read-only$/, "Cannot assign to read only property '$1' of object '[object Array]'"],
  [/^'(.*)' is read-only$/, "Cannot assign to read only property '$1' of object '#<Object>'"],
  [/^object is not extensible$/, 'Cannot add property, object is not extensible'],
  [/^no setter for property$/, 'Cannot set a property which has only a getter'],
  [
    /^this is not initialized$/,
    "Must call super constructor in derived class before accessing 'this' or returning from derived constructor",
  ],
  [/^(\S+) is not initialized$/, "Cannot access '$1' before initialization"],
  [
    /^private class field '(.*)' does not exist$/,
    'Cannot read private member $1 from an object whose class did not declare it',
  ],
  [/^toPrimitive$/, 'Cannot convert object to primitive value'],
  [/^Date value is NaN$/, 'Invalid time value'],
  [/^invalid array length$/, 'Invalid array length'],
  [/^(invalid string length|string too long)$/, 'Invalid string length'],
  [/^empty array$/, 'Reduce of empty array with no initial value'],
  [/^circular reference$/, 'Converting circular structure to JSON'],
  [/^cannot convert BigInt to number$/i, 'Cannot mix BigInt and other types, use explicit conversions'],
  [/^cannot convert symbol to string$/, 'Cannot convert a Symbol value to a string'],
  [/^invalid 'instanceof' right operand$/, "Right-hand side of 'instanceof' is not callable"],
];
