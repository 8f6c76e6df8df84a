import type { Buffer, BufferEncoding } from './buffer.js';
import type { EventEmitter } from './events.js';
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

export type { Dirent, PathLike, Stats };

type Data = string | Uint8Array;
type Done = (error: NodeJS.ErrnoException | null) => void;
type Callback<Value> = (error: NodeJS.ErrnoException | null, value: Value) => void;

export declare function existsSync(path: PathLike): boolean;
export declare function readFileSync(path: PathLike, options: AsText): string;
export declare function readFileSync(path: PathLike, options?: AsBytes): Buffer;
export declare function writeFileSync(path: PathLike, data: Data, options?: WriteOptions): void;
export declare function appendFileSync(path: PathLike, data: Data, options?: WriteOptions): void;
export declare function copyFileSync(from: PathLike, to: PathLike): void;
export declare function renameSync(from: PathLike, to: PathLike): void;
export declare function accessSync(path: PathLike, mode?: number): void;
export declare function statSync(path: PathLike): Stats;
export declare function statSync(path: PathLike, options: { throwIfNoEntry: boolean }): Stats | undefined;
export declare const lstatSync: typeof statSync;
export declare function readdirSync(path: PathLike, options: ListEntries): Dirent[];
export declare function readdirSync(path: PathLike, options?: ListNames): string[];
export declare function mkdirSync(path: PathLike, options?: { recursive?: boolean }): void;
export declare function mkdtempSync(prefix: string): string;
export declare function unlinkSync(path: PathLike): void;
export declare function rmdirSync(path: PathLike): void;
export declare function rmSync(path: PathLike, options?: RemoveOptions): void;

export declare function readFile(path: PathLike, options: AsText, done: Callback<string>): void;
export declare function readFile(path: PathLike, done: Callback<Buffer>): void;
export declare function writeFile(path: PathLike, data: Data, options: WriteOptions, done: Done): void;
export declare function writeFile(path: PathLike, data: Data, done: Done): void;
export declare const appendFile: typeof writeFile;
export declare function copyFile(from: PathLike, to: PathLike, done: Done): void;
export declare function rename(from: PathLike, to: PathLike, done: Done): void;
export declare function access(path: PathLike, mode: number, done: Done): void;
export declare function access(path: PathLike, done: Done): void;
export declare function stat(path: PathLike, done: Callback<Stats>): void;
export declare function readdir(path: PathLike, options: ListEntries, done: Callback<Dirent[]>): void;
export declare function readdir(path: PathLike, done: Callback<string[]>): void;
export declare function mkdir(path: PathLike, options: { recursive?: boolean }, done: Done): void;
export declare function mkdir(path: PathLike, done: Done): void;
export declare function unlink(path: PathLike, done: Done): void;
export declare function rm(path: PathLike, options: RemoveOptions, done: Done): void;
export declare function rm(path: PathLike, done: Done): void;

export interface ReadStream extends EventEmitter {
  on(event: 'data', listener: (chunk: string | Buffer) => void): this;
  on(event: 'error', listener: (error: NodeJS.ErrnoException) => void): this;
  on(event: string | symbol, listener: () => void): this;
  setEncoding(encoding: BufferEncoding): this;
  close(): void;
  destroy(): void;
  [Symbol.asyncIterator](): AsyncGenerator<string | Buffer, undefined>;
}
export declare function createReadStream(path: PathLike, options?: AsText): ReadStream;

export interface WriteStream extends EventEmitter {
  write(chunk: Data, done?: () => void): boolean;
  end(done?: () => void): this;
  end(chunk: Data, done?: () => void): this;
  close(done?: () => void): void;
}
export declare function createWriteStream(
  path: PathLike,
  options?: 'utf8' | 'utf-8' | { flags?: string; encoding?: 'utf8' | 'utf-8' },
): WriteStream;

export declare const constants: Constants;
export * as default from './fs.js';
export * as promises from './fs-promises.js';
