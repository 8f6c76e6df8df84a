// The keys come in the order of the object, which is not the order for a tie.
export interface Pollen {
  grass: number;
  tree: number;
  weed: number;
}

export function worstPollen(report: Pollen): keyof Pollen {
  let worst: keyof Pollen | undefined;
  for (const kind of Object.keys(report)) {
    if (kind !== 'grass' && kind !== 'tree' && kind !== 'weed') continue;
    if (!worst || report[kind] > report[worst]) worst = kind;
  }
  return worst ?? 'grass';
}
