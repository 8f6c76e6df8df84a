export type Reading =
  | { kind: 'heat'; celsius: number }
  | { kind: 'door'; open: boolean };

export type Stamped = { kind: 'heat' | 'door'; at: number };

export function stamp(reading: Reading, at: number): Stamped {
  return { kind: reading.kind, at };
}
