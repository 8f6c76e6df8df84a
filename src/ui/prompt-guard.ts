// What Inquirer's prompts need in order to survive signals. Importing this file installs it.

// A list hides the cursor, and a signal would end the process before it is shown again.
process.on('exit', () => process.stdout.isTTY && process.stdout.write('\x1b[?25h'));

// After Ctrl-Z and fg, readline leaves the input paused, and with nothing to wait for Node would exit.
if (process.platform !== 'win32') {
  process.on('SIGCONT', () => setImmediate(() => process.stdin.isRaw && process.stdin.resume()));
}
