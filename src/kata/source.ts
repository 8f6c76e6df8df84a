export interface Entry {
  name: string;
  isFolder: boolean;
}

/** A pack's files, by their `/`-separated path inside it. */
export interface PackSource {
  location: string;
  /** Empty when there is no such folder. */
  list(folder: string): Entry[];
  read(path: string): string | undefined;
  readBytes(path: string): Uint8Array | undefined;
}

export const MANIFEST_FILE = 'pack.yaml';
