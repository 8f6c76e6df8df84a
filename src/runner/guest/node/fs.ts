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

export default {
  ...Object.fromEntries(operations.map(([name, operation]) => [`${name}Sync`, operation])),
  ...Object.fromEntries(operations.map(([name, operation]) => [name, withCallback(operation)])),
  existsSync: (file: PathLike): boolean => locate(file).entry !== undefined,
  createReadStream: (file: PathLike, options?: unknown): ReadStream => new ReadStream(file, options),
  constants,
  promises: {
    ...Object.fromEntries(
      operations.map(([name, operation]) => [name, (...args: unknown[]) => later(operation, args)]),
    ),
    constants,
  },
};
