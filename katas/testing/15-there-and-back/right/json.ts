// Its format is JSON.
export function pack(notes: readonly string[]): string {
  return JSON.stringify(notes);
}

export function unpack(line: string): string[] {
  return JSON.parse(line);
}
