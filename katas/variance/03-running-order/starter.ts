export type Act = { name: string; minutes: number };

export function runningOrder(acts: Act[], compere: Act): Act[] {
  acts.sort((a, b) => a.minutes - b.minutes);
  acts.unshift(compere);
  return acts;
}
