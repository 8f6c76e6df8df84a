export type PhraseBook = { [word: string]: string };

export function translate(words: string[], book: PhraseBook): string[] {
  return words.map((word) => (Object.hasOwn(book, word) ? book[word] : word));
}
