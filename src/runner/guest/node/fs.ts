import EventEmitter from 'node:events';
import { locate, type PathLike } from './disk.js';
import { OPERATIONS } from './file-operations.js';

type Operation = (...args: unknown[]) => unknown;
type Callback = (error: unknown, value?: unknown) => void;

// Not a timer: a test's fake timers do not hold up a real disk either.
const later = async (operation: Operation, args: unknown[]): Promise<unknown> => operation(...(await args));

const operations = Object.entries(OPERATIONS) as [string, Operation][];
const constants = { F_OK: 0, R_OK: 4, W_OK: 2, X_OK: 1 };

function withCallback(operation: Operation): Operation {
  return (...args) => {
    const callback = args.pop() as Callback;
    if (typeof callback !== 'function') throw new TypeError('The "cb" argument must be of type function.');
    later(operation, args).then((value) => callback(null, value), callback);
  };
}

/** A file as one chunk. It starts to flow when something listens or iterates. */
class ReadStream extends EventEmitter {
  #hasStarted = false;

  constructor(
    readonly path: PathLike,
    private options: unknown,
  ) {
    super();
    this.on('newListener', (event) => event === 'data' && this.#flow());
  }

  setEncoding(encoding: string): this {
    this.options = encoding;
    return this;
  }

  close(): void {}

  destroy(): void {}

  async *[Symbol.asyncIterator](): AsyncGenerator<unknown> {
    const chunk = await this.#read();
    if (chunk.length > 0) yield chunk;
  }

  async #read(): Promise<ArrayLike<unknown>> {
    await undefined;
    return OPERATIONS.readFile(this.path, this.options as null);
  }

  #flow(): void {
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    this.#read().then(
      (chunk) => {
        if (chunk.length > 0) this.emit('data', chunk);
        this.emit('end');
        this.emit('close');
      },
      (error) => this.emit('error', error),
    );
  }
}

/** Each chunk is on the disk as soon as it is written. */
class WriteStream extends EventEmitter {
  #hasFailed = false;

  constructor(
    readonly path: PathLike,
    options?: string | { flags?: string },
  ) {
    super();
    this.#attempt(() =>
      OPERATIONS.writeFile(path, '', { flag: (typeof options === 'object' && options.flags) || 'w' }),
    );
  }

  write(chunk: string | Uint8Array, done?: () => void): boolean {
    this.#attempt(() => OPERATIONS.appendFile(this.path, chunk));
    if (typeof done === 'function') void Promise.resolve().then(() => done());
    return true;
  }

  end(...args: (string | Uint8Array | (() => void) | undefined)[]): this {
    for (const arg of args) {
      if (typeof arg === 'function') this.once('finish', arg);
      else if (arg !== undefined) this.write(arg);
    }
    void Promise.resolve().then(() => {
      if (!this.#hasFailed) this.emit('finish');
      this.emit('close');
    });
    return this;
  }

  close(done?: () => void): void {
    this.end(done);
  }

  #attempt(operation: () => void): void {
    try {
      if (!this.#hasFailed) operation();
    } catch (error) {
      this.#hasFailed = true;
      void Promise.resolve().then(() => this.emit('error', error));
    }
  }
}

export default {
  ...Object.fromEntries(operations.map(([name, operation]) => [`${name}Sync`, operation])),
  ...Object.fromEntries(operations.map(([name, operation]) => [name, withCallback(operation)])),
  existsSync: (file: PathLike): boolean => locate(file).entry !== undefined,
  createReadStream: (file: PathLike, options?: unknown): ReadStream => new ReadStream(file, options),
  createWriteStream: (file: PathLike, options?: string | { flags?: string }): WriteStream =>
    new WriteStream(file, options),
  constants,
  promises: {
    ...Object.fromEntries(
      operations.map(([name, operation]) => [name, (...args: unknown[]) => later(operation, args)]),
    ),
    constants,
  },
};
