// The entry is there, but the type would let the next one be forgotten too.
export type Waste = 'paper' | 'food' | 'plastic' | 'glass';
export type Bin = { colour: string; day: string };
export type Bins = Record<string, Bin>;

const bins: Bins = {
  paper: { colour: 'blue', day: 'Monday' },
  food: { colour: 'brown', day: 'Monday' },
  plastic: { colour: 'yellow', day: 'Thursday' },
  glass: { colour: 'green', day: 'Friday' },
};

export function binFor(waste: Waste): string {
  return `${bins[waste].colour} bin on ${bins[waste].day}`;
}
