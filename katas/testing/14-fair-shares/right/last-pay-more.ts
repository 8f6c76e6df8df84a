// The last people pay the larger shares.
export function shares(cents: number, people: number): number[] {
  return Array.from({ length: people }, (_, i) =>
    Math.floor((cents + i) / people),
  );
}
