import { distance } from 'fastest-levenshtein';

/** ` Did you mean "x"?` for the nearest candidate, or nothing when none is near. */
export function didYouMean(typed: string, candidates: readonly string[]): string {
  const word = typed.toLowerCase();
  const [nearest] = candidates
    .map((candidate) => ({ candidate, edits: distance(word, candidate.toLowerCase()) }))
    .filter(({ candidate, edits }) => edits <= Math.max(2, word.length / 3) || candidate.includes(word))
    .sort((a, b) => a.edits - b.edits);
  return nearest ? ` Did you mean "${nearest.candidate}"?` : '';
}
