// It ends each note with a semicolon, and writes special characters as numbers.
const hide = (note: string): string =>
  note.replace(/[;~\n]/g, (char) => `~${char.charCodeAt(0)}.`);
const show = (text: string): string =>
  text.replace(/~(\d*)\.?/g, (_, code) => String.fromCharCode(Number(code)));

export function pack(notes: readonly string[]): string {
  return notes.map((note) => `${hide(note)};`).join('');
}

export function unpack(line: string): string[] {
  return line.split(';').slice(0, -1).map(show);
}
