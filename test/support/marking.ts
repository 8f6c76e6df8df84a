import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { BIN } from './cli.js';

export const RUBRIC = `rubric:
  - { id: naming, title: Clear names, points: 4 }
  - { id: design, title: Simple design, points: 6 }
`;

/** `kata mark out`, until the test ends. */
export async function startMarking(folder, ...flags) {
  const child = spawn(process.execPath, [BIN, 'mark', 'out', '--no-open', ...flags], { cwd: folder.path });
  const said = text(child.stderr);
  onTestFinished(() => child.kill('SIGKILL'));
  const ended = said.then((reason) => Promise.reject(new Error(reason)));
  const address = String(await Promise.race([once(child.stdout, 'data'), ended])).trim();
  const stop = (signal) => {
    child.kill(signal);
    return said;
  };
  return { address, stop };
}
