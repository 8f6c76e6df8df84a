import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import { dirname, join } from 'node:path';
import type { AsyncTransport } from 'typescript/async/transport';
import { KataError } from '../../support/errors.js';

// The API's own transport hides the process. We need it: to start it early, watch its memory and kill it.
export interface CompilerProcess {
  transport: AsyncTransport;
  pid: number | undefined;
  libFolder: string;
  isAlive(): boolean;
  kill(): void;
}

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
  const executable = join(libFolder, process.platform === 'win32' ? 'tsc.exe' : 'tsc');
  const child = spawn(executable, ['--api', '--async', '--cwd', '/', '--useCaseSensitiveFileNames=true'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    // A small heap is collected rarely, a large one eagerly.
    env: { ...process.env, GOGC: '400', GOMEMLIMIT: '160MiB' },
    windowsHide: true,
  });
  const waiting = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  let lastId = 0;
  let failure: Error | undefined;

  const fail = (error: Error): void => {
    failure ??= error;
    running.delete(kill);
    for (const request of waiting.values()) request.reject(failure);
    waiting.clear();
  };
  const kill = (): void => {
    child.kill('SIGKILL');
    fail(new Error('The compiler was stopped.'));
  };
  running.add(kill);
  child.on('error', (error) => fail(new KataError(`Cannot start the compiler: ${error.message}. Install kata again.`)));
  child.on('exit', () => fail(new Error('The compiler exited.')));
  child.stdin.on('error', () => {});
  child.stdout.on(
    'data',
    messageReader(({ id, result, error }) => {
      if (error) waiting.get(id)?.reject(new Error(error.message));
      else waiting.get(id)?.resolve(result);
      waiting.delete(id);
    }),
  );
  // An idle compiler does not keep Node running; during work, the deadline's timer does.
  for (const handle of [child, child.stdin as Socket, child.stdout as Socket]) handle.unref();

  const send = (method: string, params: string): Promise<unknown> =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      waiting.set(++lastId, { resolve, reject });
      const body = `{"jsonrpc":"2.0","id":${lastId},"method":"${method}","params":${params || 'null'}}`;
      child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    });
  const unmeasured = { bytesSent: 0, bytesReceived: 0 };
  const transport: AsyncTransport = {
    request: async (method, payload) => ({ ...unmeasured, value: JSON.stringify(await send(method, payload)) ?? '' }),
    async requestBinary(method, payload) {
      const result = (await send(method, Buffer.from(payload).toString())) as { data: string } | null;
      return { ...unmeasured, value: new Uint8Array(Buffer.from(result?.data ?? '', 'base64')) };
    },
    close: kill,
  };
  return { transport, pid: child.pid, libFolder, isAlive: () => !failure, kill };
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
