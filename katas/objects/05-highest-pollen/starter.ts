export interface Pollen {
  grass: number;
  tree: number;
  weed: number;
}

export function worstPollen(report: Pollen): keyof Pollen {
  let worst: keyof Pollen = 'grass';
  for (const kind of Object.keys(report)) {
    if (report[kind] > report[worst]) worst = kind;
  }
  return worst;
}
