import { run } from './cli.js';

/** Runs a program that must succeed, and gives what it printed. */
export async function must(program, args, options) {
  const { code, stdout, stderr } = await run(program, args, options);
  if (code !== 0) throw new Error(`${program} ${args.join(' ')}: ${code}\n${stderr}`);
  return stdout.trim();
}

const QUIET = ['--loglevel=error', '--prefer-offline', '--no-audit', '--no-fund'];

// On Windows npm is a script for the shell.
export const npm = (cwd, ...args) => must('npm', [...args, ...QUIET], { cwd, shell: process.platform === 'win32' });
