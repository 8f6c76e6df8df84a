// `Arg[]` is any number of arguments of one type. To keep positions and count,
// the type parameter must stand for the whole list.
export type Locale = 'en' | 'fr' | 'cy';

export function inLocale<Arg, Result>(
  format: (...args: [...Arg[], Locale]) => Result,
  locale: Locale,
): (...args: Arg[]) => Result {
  return (...args) => format(...args, locale);
}
