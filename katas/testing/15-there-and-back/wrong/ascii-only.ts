// Letters outside the English alphabet are lost.
const hide = (note: string): string =>
  note.replace(/[;~\n]/g, (char) => `~${char.charCodeAt(0)}.`);
const show = (text: string): string =>
  text.replace(/~(\d*)\.?/g, (_, code) => String.fromCharCode(Number(code)));

export function pack(notes: readonly string[]): string {
  return notes.map((note) => `${hide(note).replace(/[^\0-\x7f]/g, '?')};`).join('');
}

export function unpack(line: string): string[] {
  return line.split(';').slice(0, -1).map(show);
}
