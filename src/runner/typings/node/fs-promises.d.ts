import type { Buffer } from './buffer.js';
import type {
  AsBytes,
  AsText,
  Constants,
  Dirent,
  ListEntries,
  ListNames,
  PathLike,
  RemoveOptions,
  Stats,
  WriteOptions,
} from './fs-shared.js';

export declare function readFile(path: PathLike, options: AsText): Promise<string>;
export declare function readFile(path: PathLike, options?: AsBytes): Promise<Buffer>;
export declare function writeFile(path: PathLike, data: string | Uint8Array, options?: WriteOptions): Promise<void>;
export declare function appendFile(path: PathLike, data: string | Uint8Array, options?: WriteOptions): Promise<void>;
export declare function copyFile(from: PathLike, to: PathLike): Promise<void>;
export declare function rename(from: PathLike, to: PathLike): Promise<void>;
export declare function access(path: PathLike, mode?: number): Promise<void>;
export declare function stat(path: PathLike): Promise<Stats>;
export declare function lstat(path: PathLike): Promise<Stats>;
export declare function readdir(path: PathLike, options: ListEntries): Promise<Dirent[]>;
export declare function readdir(path: PathLike, options?: ListNames): Promise<string[]>;
export declare function mkdir(path: PathLike, options?: { recursive?: boolean }): Promise<void>;
export declare function mkdtemp(prefix: string): Promise<string>;
export declare function unlink(path: PathLike): Promise<void>;
export declare function rmdir(path: PathLike): Promise<void>;
export declare function rm(path: PathLike, options?: RemoveOptions): Promise<void>;
export declare const constants: Constants;
export * as default from './fs-promises.js';
