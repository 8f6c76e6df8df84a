export type Locale = 'en' | 'fr' | 'cy';

export function inLocale<Arg, Result>(
  format: (arg: Arg, locale: Locale) => Result,
  locale: Locale,
): (arg: Arg) => Result {
  return (arg) => format(arg, locale);
}
