import { groupBy } from './lists.js';

const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;
const FORBIDDEN = /[<>:"\\|?*\p{Cc}]/u;
const MAX_BYTES = 255;

/** Why Windows or macOS cannot have a file or a folder of this name. */
export function nameProblem(name: string): string | undefined {
  const forbidden = FORBIDDEN.exec(name)?.[0];
  if (forbidden) return `Windows allows no ${JSON.stringify(forbidden)} in a name`;
  if (DEVICE.test(name)) return 'Windows keeps that name for a device';
  if (/[. ]$/.test(name)) return 'Windows drops a dot or a space from the end of a name';
  return Buffer.byteLength(name) > MAX_BYTES ? 'it is too long for a disk' : undefined;
}

/** Names with the same fold are one file on Windows and macOS. */
export const foldName = (name: string): string => name.normalize('NFC').toLowerCase();

/** Those of these `/`-separated paths, and of their folders, that break on Windows or macOS. */
export function unportablePaths(paths: Iterable<string>): { path: string; problem: string }[] {
  const withFolders = (path: string): string[] =>
    path.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
  const nameIn = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
  const all = [...new Set([...paths].flatMap(withFolders))];
  const alike = groupBy(all, (path) => path.slice(0, path.lastIndexOf('/') + 1) + foldName(nameIn(path)));
  return [...alike.values()].flatMap((twins) =>
    twins.flatMap((path, index) => {
      const why = nameProblem(nameIn(path)) ?? (index > 0 && `Windows and macOS take it for "${twins[0]}"`);
      return why ? [{ path, problem: `${path}: ${why}. Choose another name.` }] : [];
    }),
  );
}
