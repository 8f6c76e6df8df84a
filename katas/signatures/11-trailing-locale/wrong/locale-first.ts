// This supplies the first argument, as `bind` does. The locale comes last, and
// a tuple type can say so: its spread need not be at the end.
export type Locale = 'en' | 'fr' | 'cy';

export function inLocale<Args extends unknown[], Result>(
  format: (locale: Locale, ...args: Args) => Result,
  locale: Locale,
): (...args: Args) => Result {
  return (...args) => format(locale, ...args);
}
