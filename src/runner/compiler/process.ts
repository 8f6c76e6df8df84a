import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import { dirname, join } from 'node:path';
import type { AsyncTransport } from 'typescript/async/transport';
import { errorMessage, KataError } from '../../support/errors.js';

// The API's own transport hides the process. We need it: to start it early, watch its memory and kill it.
export interface CompilerProcess {
  transport: AsyncTransport;
  pid: number | undefined;
  libFolder: string;
  /** Waits until it answers, which a virus scanner may put off for a long time. */
  started(): Promise<void>;
  isAlive(): boolean;
  /** Requests that are waiting fail with `reason`. */
  kill(reason?: Error): void;
}

/** The process ended by itself. The message has its last words. */
export class CompilerDeath extends Error {
  explained(what: string): KataError {
    return new KataError(
      `The TypeScript compiler ${what}: ${this.message}. This is not about your code. Check that no virus scanner or lack of memory stops it, or install kata again.`,
    );
  }
}

const START_TIMEOUT_MS = 120_000;
const MAX_LAST_WORDS = 2000;

export function compilerPackageFolder(): string {
  const platformPackage = `@typescript/typescript-${process.platform}-${process.arch}`;
  try {
    const typescript = createRequire(import.meta.url).resolve('typescript/package.json');
    return dirname(createRequire(typescript).resolve(`${platformPackage}/package.json`));
  } catch {
    throw new KataError(
      `The TypeScript compiler for this machine (${platformPackage}) is not installed. Install kata again, without --omit=optional.`,
    );
  }
}

const running = new Set<() => void>();
process.on('exit', () => {
  for (const kill of running) kill();
});

export function startCompilerProcess(): CompilerProcess {
  const libFolder = join(compilerPackageFolder(), 'lib');
  const child = spawnCompiler(libFolder);
  const waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  let lastId = 0;
  let failure: Error | undefined;
  let lastWords = '';

  const fail = (error: Error): void => {
    failure ??= error;
    running.delete(kill);
    for (const request of waiting.values()) request.reject(failure);
    waiting.clear();
  };
  const kill = (reason: Error = new Error('The compiler was stopped.')): void => {
    child.kill('SIGKILL');
    fail(reason);
  };
  running.add(kill);
  child.on('error', (error) => fail(new CompilerDeath(error.message)));
  child.on('close', (code, signal) => {
    const ending = signal ? `it was ended by ${signal}` : `it exited with code ${code}`;
    const cause = /^(?:panic|fatal error):.*/m.exec(lastWords)?.[0] ?? lastWords.trim().split('\n')[0];
    fail(new CompilerDeath(cause ? `${ending} (${cause.trim()})` : ending));
  });
  child.stderr.on('data', (chunk) => {
    lastWords = (lastWords + chunk).slice(0, MAX_LAST_WORDS);
  });
  child.stdin.on('error', () => {});
  child.stdout.on(
    'data',
    messageReader(({ id, result, error }) => {
      if (error) waiting.get(id)?.reject(new Error(error.message));
      else waiting.get(id)?.resolve(result);
      waiting.delete(id);
    }),
  );
  // An idle compiler does not keep Node running; during work, a timer does.
  for (const handle of [child, ...(child.stdio as unknown as Socket[])]) handle.unref?.();

  const send = (method: string, params: string): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      waiting.set(++lastId, { resolve, reject });
      const body = `{"jsonrpc":"2.0","id":${lastId},"method":"${method}","params":${params || 'null'}}`;
      // Each write wakes the compiler, so the requests of one turn go in one.
      if (!child.stdin.writableCorked) {
        child.stdin.cork();
        process.nextTick(() => child.stdin.uncork());
      }
      child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    });
  const unmeasured = { bytesSent: 0, bytesReceived: 0 };
  const transport: AsyncTransport = {
    request: async (method, payload) => ({ ...unmeasured, value: JSON.stringify(await send(method, payload)) ?? '' }),
    async requestBinary(method, payload) {
      const result = (await send(method, Buffer.from(payload).toString())) as { data: string } | null;
      return { ...unmeasured, value: new Uint8Array(Buffer.from(result?.data ?? '', 'base64')) };
    },
    close: () => kill(),
  };
  const greeting = send('initialize', '').then(
    () => undefined,
    (error) => new CompilerDeath(errorMessage(error)).explained('did not start'),
  );
  const started = async (): Promise<void> => {
    const timer = setTimeout(() => kill(new Error(`no answer in ${START_TIMEOUT_MS / 1000} s`)), START_TIMEOUT_MS);
    const problem = await greeting;
    clearTimeout(timer);
    if (problem) throw problem;
  };
  return { transport, pid: child.pid, libFolder, started, isAlive: () => !failure, kill };
}

function spawnCompiler(libFolder: string): ChildProcessWithoutNullStreams {
  const executable = join(libFolder, process.platform === 'win32' ? 'tsc.exe' : 'tsc');
  try {
    return spawn(executable, ['--api', '--async', '--cwd', '/', '--useCaseSensitiveFileNames=true'], {
      // A small heap is collected rarely, a large one eagerly.
      env: { ...process.env, GOGC: '400', GOMEMLIMIT: '160MiB' },
      windowsHide: true,
    });
  } catch (error) {
    throw new CompilerDeath(`${errorMessage(error)} (${executable})`).explained('did not start');
  }
}

interface Response {
  id: number;
  result?: unknown;
  error?: { message: string };
}

function messageReader(deliver: (response: Response) => void): (chunk: Buffer) => void {
  let unread: Buffer = Buffer.alloc(0);
  return (chunk) => {
    unread = unread.length > 0 ? Buffer.concat([unread, chunk]) : chunk;
    for (let headerEnd = unread.indexOf('\r\n\r\n'); headerEnd >= 0; headerEnd = unread.indexOf('\r\n\r\n')) {
      const end = headerEnd + 4 + Number(/\d+/.exec(unread.toString('latin1', 0, headerEnd)));
      if (unread.length < end) return;
      deliver(JSON.parse(unread.toString('utf8', headerEnd + 4, end)));
      unread = unread.subarray(end);
    }
  };
}
