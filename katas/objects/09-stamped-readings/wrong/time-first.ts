// The spread comes last, so an earlier `at` in the reading wins.
export type Reading =
  | { kind: 'heat'; celsius: number }
  | { kind: 'door'; open: boolean };

export type Stamped = Reading & { at: number };

export function stamp(reading: Reading, at: number): Stamped {
  return { at, ...reading };
}
