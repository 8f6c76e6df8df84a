/** The text of the given file that stands in for Node's globals. */
export const NODE_GLOBALS = `// Stand-ins for Node's globals, which kata's sandbox lacks. Every file may use them without an import.
import { Buffer as NodeBuffer } from 'node:buffer';

const output = {
  write(text: string): boolean {
    console.log(text.replace(/\\n$/, ''));
    return true;
  },
};

const standIn = {
  argv: ['node', 'test'],
  env: { NODE_ENV: 'test' } as Record<string, string | undefined>,
  exitCode: undefined as number | undefined,
  platform: 'linux',
  stdout: output,
  stderr: output,
  cwd: (): string => '/',
  nextTick: (run: () => void): void => queueMicrotask(run),
  exit(code: number = 0): never {
    throw new Error(\`process.exit(\${code}) was called during a test.\`);
  },
};

// No file is the main one, so \`require.main === module\` is false.
const loader: { main?: object } = {};
const thisModule = {};

export { NodeBuffer as Buffer, loader as require, standIn as process, thisModule as module };

type Process = Omit<typeof standIn, 'exit'> & { exit(code?: number): never };

declare global {
  const process: Process;
  const require: { main?: object };
  const module: object;
  const Buffer: typeof NodeBuffer;
  type Buffer = NodeBuffer;
}
`;
