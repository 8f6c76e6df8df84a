// QuickJS has no Intl, so the worker answers with Node's. Only JSON crosses over, and only these names are reachable.

export const INTL_METHODS = {
  Collator: ['compare'],
  NumberFormat: ['format', 'formatToParts', 'formatRange', 'formatRangeToParts'],
  DateTimeFormat: ['format', 'formatToParts', 'formatRange', 'formatRangeToParts'],
  PluralRules: ['select'],
  ListFormat: ['format', 'formatToParts'],
  RelativeTimeFormat: ['format', 'formatToParts'],
  Segmenter: ['segment'],
} as const;

export const DATE_METHODS = ['toLocaleString', 'toLocaleDateString', 'toLocaleTimeString'] as const;

export const CASE_METHODS = ['toLocaleLowerCase', 'toLocaleUpperCase'] as const;

/** JSON has no NaN, -0 or BigInt, so numbers travel as text. */
export type IntlValue = { number: string } | { bigint: string } | string | string[];

export interface IntlRequest {
  service: keyof typeof INTL_METHODS | 'Date' | 'String';
  method: string;
  locales?: string | string[];
  options?: object;
  values: IntlValue[];
}

export type IntlResponse = { value: unknown } | { error: string; isRangeError: boolean };

type Formatter = Record<string, (...values: unknown[]) => unknown>;

let latest: { key: string; formatter: Formatter } | undefined;

export function answerIntl(json: string): string {
  let response: IntlResponse;
  try {
    response = { value: evaluate(JSON.parse(json)) };
  } catch (error) {
    response = { error: (error as Error).message, isRangeError: error instanceof RangeError };
  }
  return JSON.stringify(response);
}

function evaluate({ service, method, locales = [], options, values }: IntlRequest): unknown {
  // The machine's own locale and time zone must not show.
  const settings = [[locales, 'en-US'].flat(), { timeZone: 'UTC', ...options }] as const;
  const args = values.map(revive);
  const dateMethod = DATE_METHODS.find((name) => name === method);
  if (service === 'Date' && dateMethod) return new Date(Number(args[0]))[dateMethod]([...settings[0]], settings[1]);
  const caseMethod = CASE_METHODS.find((name) => name === method);
  if (service === 'String' && caseMethod) return String(args[0])[caseMethod]([...settings[0]]);

  const methods: readonly string[] | undefined = new Map(Object.entries(INTL_METHODS)).get(service);
  if (!methods || ![...methods, 'resolvedOptions'].includes(method))
    throw new TypeError('Not available in the sandbox');
  const key = JSON.stringify([service, settings]);
  if (latest?.key !== key) latest = { key, formatter: Reflect.construct(Reflect.get(Intl, service), settings) };
  const result = latest.formatter[method]?.(...args);
  return method === 'segment' ? Array.from(result as Intl.Segments, (part) => ({ ...part, input: undefined })) : result;
}

function revive(value: IntlValue): unknown {
  if (typeof value === 'string' || Array.isArray(value)) return value;
  return 'bigint' in value ? BigInt(value.bigint) : Number(value.number);
}
