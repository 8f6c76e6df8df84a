import * as v from 'valibot';
import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument, visit } from 'yaml';
import { KataError } from './errors.js';
import { didYouMean } from './suggest.js';

/** An object schema whose errors name a missing key, and suggest the right one for a mistyped key. */
export function mapping<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, (issue: v.StrictObjectIssue) => string> {
  const keys = Object.keys(entries);
  return v.strictObject(entries, (issue) => {
    if (issue.expected === 'never') {
      const key = String(issue.input);
      return `is not a known key.${didYouMean(key, keys) || ` Use one of: ${keys.join(', ')}.`}`;
    }
    return issue.expected === 'Object' ? `must be a mapping with the keys ${keys.join(', ')}.` : 'is missing. Add it.';
  });
}

export const text: v.GenericSchema<string | number, string> = v.pipe(
  v.union([v.string(), v.number()], 'must be text.'),
  v.transform((value) => String(value).trim()),
  v.nonEmpty('must not be empty.'),
);

export function numberFrom(least: number, most = Number.MAX_SAFE_INTEGER): v.GenericSchema<number> {
  const message = `must be a number ${most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`}.`;
  return v.pipe(v.number(message), v.minValue(least, message), v.maxValue(most, message));
}

export const flag: v.GenericSchema<boolean> = v.boolean('must be true or false.');

/** Parses and validates YAML. Each problem is one line of the error: file, line, cause and fix. */
export function parseYaml<Output>(
  source: string,
  schema: v.GenericSchema<unknown, Output>,
  file: string,
  linesBefore = 0,
): Output {
  const lineCounter = new LineCounter();
  const document = parseDocument(source.replaceAll('\u00A0', ' '), { lineCounter, prettyErrors: false });
  const place = (offset: number): string => `${file}:${lineCounter.linePos(offset).line + linesBefore}`;
  const [syntaxError] = document.errors;
  if (syntaxError) {
    throw new KataError(
      `${place(syntaxError.pos[0])}: not valid YAML: ${syntaxError.message}. Indent with spaces, and quote a value that holds ": " or starts with a symbol.`,
    );
  }
  keepIdsAsTyped(document);
  const result = v.safeParse(schema, document.toJS() ?? {});
  if (result.success) return result.output;
  const problems = result.issues.map((issue) => {
    const path = (issue.path ?? []).map(({ key }) => key);
    return `${place(offsetOf(document, path))}: ${path.length > 0 ? `"${path.join('.')}"` : 'the file'} ${issue.message}`;
  });
  throw new KataError(problems.join('\n'));
}

/** A student id such as 007 is a name, not the number 7. */
function keepIdsAsTyped(document: Document): void {
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key)) return;
      if (typeof key.value === 'number') key.value = key.source;
      if (key.value === 'id' && isScalar(value) && typeof value.value === 'number') value.value = value.source;
    },
  });
}

function offsetOf(document: Document, path: unknown[]): number {
  if (path.length === 0) return 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key
    : document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}
