// An empty note is lost.
const hide = (note: string): string =>
  note.replace(/[;~\n]/g, (char) => `~${char.charCodeAt(0)}.`);
const show = (text: string): string =>
  text.replace(/~(\d*)\.?/g, (_, code) => String.fromCharCode(Number(code)));

export function pack(notes: readonly string[]): string {
  return notes.map((note) => `${hide(note)};`).join('');
}

export function unpack(line: string): string[] {
  return line.split(';').filter(Boolean).map(show);
}
