import { isAbsolute, relative, sep } from 'node:path';

/** Whether a path from a file or a zip is absolute or goes up, on any platform. */
export function climbsOut(path: string): boolean {
  return /^([/\\]|[a-z]:)|(^|[/\\])\.\.([/\\]|$)/i.test(path);
}

export function isInside(path: string, folder: string): boolean {
  return !climbsOut(relative(folder, path));
}

/** Relative to the current folder when it is below it. */
export function displayPath(path: string): string {
  return isInside(path, process.cwd()) ? relative(process.cwd(), path) || '.' : path;
}

/** The way from a folder to a path, written so that it works on another platform. */
export function portablePath(folder: string, path: string): string {
  const way = relative(folder, path);
  return isAbsolute(way) ? way : way.replaceAll(sep, '/');
}

const MAX_NAME_LENGTH = 50;

/** Any text as a file name that every platform accepts. */
export function safeFileName(text: string): string {
  const letters = [...text.normalize('NFC').replace(/[^\p{L}\p{M}\p{N}@._-]+/gu, '_')].slice(0, MAX_NAME_LENGTH);
  return letters
    .join('')
    .replace(/^[.-]+|\.+$|\.{2,}/g, '_')
    .replace(/^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$)|$)/i, '_');
}
