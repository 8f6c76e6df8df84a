// An entry named `hasOwnProperty` hides the method. `Object.hasOwn` is safe
// from that.
export type PhraseBook = { [word: string]: string };

export function translate(words: string[], book: PhraseBook): string[] {
  return words.map((word) => (book.hasOwnProperty(word) ? book[word] : word));
}
