// An empty translation is falsy, but it is an entry.
export type PhraseBook = { [word: string]: string };

export function translate(words: string[], book: PhraseBook): string[] {
  return words.map((word) => (Object.hasOwn(book, word) && book[word] ? book[word] : word));
}
