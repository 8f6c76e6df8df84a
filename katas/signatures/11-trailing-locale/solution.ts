export type Locale = 'en' | 'fr' | 'cy';

export function inLocale<Args extends unknown[], Result>(
  format: (...args: [...Args, Locale]) => Result,
  locale: Locale,
): (...args: Args) => Result {
  return (...args) => format(...args, locale);
}
