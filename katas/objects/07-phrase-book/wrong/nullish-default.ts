// `??` keeps an inherited property such as `constructor`: it is not
// `undefined`.
export type PhraseBook = { [word: string]: string };

export function translate(words: string[], book: PhraseBook): string[] {
  return words.map((word) => book[word] ?? word);
}
