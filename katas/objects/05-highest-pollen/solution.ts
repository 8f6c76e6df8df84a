export interface Pollen {
  grass: number;
  tree: number;
  weed: number;
}

export function worstPollen(report: Pollen): keyof Pollen {
  const kinds: (keyof Pollen)[] = ['grass', 'tree', 'weed'];
  let worst: keyof Pollen = 'grass';
  for (const kind of kinds) {
    if (report[kind] > report[worst]) worst = kind;
  }
  return worst;
}
