/** Markup that is safe to insert. Make it with the `html` tag. */
export class Html {
  constructor(readonly markup: string) {}
}

type Part = Html | string | number | false | undefined | null | readonly Part[];

function markupOf(part: Part): string {
  if (part instanceof Html) return part.markup;
  if (Array.isArray(part)) return part.map(markupOf).join('');
  if (part === false || part === undefined || part === null) return '';
  return String(part).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template in which every inserted string is text. */
export function html(strings: TemplateStringsArray, ...parts: Part[]): Html {
  return new Html(strings.map((string, index) => string + markupOf(parts[index])).join(''));
}
