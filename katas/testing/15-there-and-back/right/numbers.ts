// It writes every character as a number.
export function pack(notes: readonly string[]): string {
  const codes = (note: string) => note.split('').map((c) => c.charCodeAt(0));
  return notes.map((note) => `(${codes(note).join(' ')})`).join('');
}

export function unpack(line: string): string[] {
  return (line.match(/\(.*?\)/g) ?? []).map((group) =>
    String.fromCharCode(...(group.match(/\d+/g) ?? []).map(Number)),
  );
}
