export type PhraseBook = {};

export function translate(words: string[], book: PhraseBook): string[] {
  return words.map((word) => book[word] || word);
}
