export type Waste = 'paper' | 'food' | 'plastic' | 'glass';
export type Bin = { colour: string; day: string };
export type Bins = Record<Waste, Bin>;

const bins: Bins = {
  paper: { colour: 'blue', day: 'Monday' },
  food: { colour: 'brown', day: 'Monday' },
  plastic: { colour: 'yellow', day: 'Thursday' },
  glass: { colour: 'green', day: 'Friday' },
};

export function binFor(waste: Waste): string {
  return `${bins[waste].colour} bin on ${bins[waste].day}`;
}
