import type { BufferEncoding } from './buffer.js';

export type PathLike = string | URL;
export type AsText = BufferEncoding | { encoding: BufferEncoding; flag?: string };
export type AsBytes = null | { encoding?: null; flag?: string };
export type WriteOptions = BufferEncoding | { encoding?: BufferEncoding | null; flag?: string };
export type ListNames = BufferEncoding | { encoding?: BufferEncoding; recursive?: boolean; withFileTypes?: false };
export type ListEntries = { recursive?: boolean; withFileTypes: true };
export type RemoveOptions = { recursive?: boolean; force?: boolean };
export type Constants = { F_OK: number; R_OK: number; W_OK: number; X_OK: number };

interface Kind {
  isFile(): boolean;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
}
export interface Dirent extends Kind {
  name: string;
}
export interface Stats extends Kind {
  size: number;
  mtime: Date;
  mtimeMs: number;
}

declare global {
  namespace NodeJS {
    interface ErrnoException extends Error {
      code?: string;
      path?: string;
      syscall?: string;
    }
  }
}
