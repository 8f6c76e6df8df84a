export type Act = { name: string; minutes: number };

export function runningOrder(acts: Act[], host: Act): Act[] {
  acts.sort((a, b) => a.minutes - b.minutes);
  acts.unshift(host);
  return acts;
}
