import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { openDesk } from '../classroom/mark/desk.js';
import { serve } from '../classroom/mark/server.js';
import { errorMessage, KataError } from '../support/errors.js';
import { installRoot } from '../support/install.js';
import { plural } from '../support/text.js';
import { notify, report } from '../ui/output.js';
import type { GlobalOptions } from './context.js';

interface MarkOptions {
  open: boolean;
  port?: number;
  marker?: string;
  anonymous?: boolean;
}

export async function run(options: GlobalOptions & MarkOptions, results: string): Promise<void> {
  const marker = options.marker?.trim() ?? loginName();
  if (!marker) throw new KataError('Your marks are filed under your name. Give it with --marker.');
  const desk = openDesk(results, marker, options.anonymous ?? false);
  // One run at a time, and each sees the marks made before it was asked for.
  let updating: Promise<void> = Promise.resolve();
  const update = (): Promise<void> => {
    updating = updating.catch(() => {}).then(() => gradeAgain(results));
    return updating;
  };
  const server = await serve(desk, options.port ?? 0, update);
  const stopped = interruption();

  // Not drawn for the terminal, which could wrap it.
  if (options.json) await report(options, { address: server.address, marker }, String);
  else process.stdout.write(`${server.address}\n`);
  notify(`Marking as ${marker}. Each mark is saved as you make it. Ctrl+C stops, and brings the grades up to date.`);
  for (const warning of desk.marks().warnings) notify(`warning: ${warning}`);
  if (options.open) await openInBrowser(server.address);

  await stopped;
  server.close();
  const { behind } = desk.marks();
  if (behind === 0) return notify('The grades show every mark.');
  notify(`Updating the grades of ${plural(behind, 'student')}...`);
  await update().then(
    () => notify(`The grades, feedback and report in ${results} show every mark.`),
    (error: unknown) => notify(errorMessage(error)),
  );
}

function loginName(): string {
  try {
    return userInfo().username;
  } catch {
    return '';
  }
}

/** Takes the first Ctrl+C for itself. A second one ends the process as usual. */
async function interruption(): Promise<void> {
  const usual = process.listeners('SIGINT');
  await once(process.removeAllListeners('SIGINT'), 'SIGINT');
  for (const listener of usual) process.on('SIGINT', listener);
}

async function openInBrowser(address: string): Promise<void> {
  const { default: open } = await import('open');
  const apologise = (): void => notify('No browser could be started. Open the address above yourself.');
  await open(address).then((browser) => browser.on('error', apologise), apologise);
}

/** In a process of its own, so that marking goes on meanwhile. */
function gradeAgain(results: string): Promise<void> {
  const args = [join(installRoot, 'bin', 'kata.js'), 'grade', resolve(results), '--no-color'];
  return new Promise((done, fail) => {
    execFile(process.execPath, args, { maxBuffer: 2 ** 28 }, (error, _, stderr) => {
      if (!error) return done();
      const advice = `The marks are saved, but the grades are not updated. Run "kata grade ${results}" where the assignment and the submissions are.`;
      fail(new KataError(`${advice}\n${stderr.trim()}`));
    });
  });
}
