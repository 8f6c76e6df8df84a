// Starting from a level of 0 fails when every level is negative.
export interface Pollen {
  grass: number;
  tree: number;
  weed: number;
}

export function worstPollen(report: Pollen): keyof Pollen {
  const kinds: (keyof Pollen)[] = ['grass', 'tree', 'weed'];
  let worst: keyof Pollen = 'grass';
  for (const kind of kinds) {
    if (report[kind] > Math.max(0, report[worst])) worst = kind;
  }
  return worst;
}
