/** Markup that is safe to insert. Make it with the `html` tag. */
export class Html {
  constructor(readonly markup: string) {}
}

type Part = Html | string | number | false | undefined | null | readonly Part[];

const SPECIAL = /[&<>"']/g;
const escaped = (character: string): string => `&#${character.charCodeAt(0)};`;

function markupOf(part: Part): string {
  if (typeof part === 'string') return part.replace(SPECIAL, escaped);
  if (typeof part === 'number') return String(part);
  if (part instanceof Html) return part.markup;
  let markup = '';
  for (const each of part || []) markup += markupOf(each);
  return markup;
}

/** A template in which every inserted string is text. */
export function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
  let markup = strings[0] ?? '';
  for (let index = 0; index < parts.length; index++) markup += markupOf(parts[index]) + strings[index + 1];
  return new Html(markup);
}
