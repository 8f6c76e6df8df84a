export type Reading =
  | { kind: 'heat'; celsius: number }
  | { kind: 'door'; open: boolean };

export type Stamped = Reading & { at: number };

export function stamp(reading: Reading, at: number): Stamped {
  return { ...reading, at };
}
