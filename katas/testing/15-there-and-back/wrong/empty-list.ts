// The shortest list of all does not come back.
const hide = (note: string): string =>
  note.replace(/[;~\n]/g, (char) => `~${char.charCodeAt(0)}.`);
const show = (text: string): string =>
  text.replace(/~(\d*)\.?/g, (_, code) => String.fromCharCode(Number(code)));

export function pack(notes: readonly string[]): string {
  return notes.map(hide).join(';');
}

export function unpack(line: string): string[] {
  return line.split(';').map(show);
}
