function wordsOf(name: string): string[] {
  return (
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** Without case, accents, spaces and punctuation, as platforms write a name in a file's. */
export const squashed = (name: string): string => wordsOf(name).join('');

/** The same in any order and spacing: Canvas writes "Doe, Jane" as "doejane". */
export const nameKey = (name: string): string => [...squashed(name)].sort().join('');

function isWithin(name: string, other: string): boolean {
  const [words, whole] = [wordsOf(name), squashed(other)];
  return words.filter((word) => whole.includes(word)).length >= Math.max(Math.min(words.length, 2), 1);
}

/** Allows for another order, and for a middle name more or less. */
export const namesAgree = (one: string, other: string): boolean => isWithin(one, other) || isWithin(other, one);

/** Only two names that are both given can contradict. */
export const namesDiffer = (one: string | undefined, other: string | undefined): boolean =>
  Boolean(one && other && one !== other && !namesAgree(one, other));
