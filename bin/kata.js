#!/usr/bin/env node
// CommonJS (see package.json beside it), because starting the ES module loader takes time.
// Its syntax is old, so that an old Node gets as far as the message.

function obstacle() {
  // The newest part of Node that kata uses. Node 21 and 22.2 lack it, although 20.19 has it.
  if (!process.getBuiltinModule) {
    return `kata needs Node 20.19 or a later 20, or 22.3 or newer, but this is ${process.version}: install the current Node from https://nodejs.org.`;
  }
  // The sandbox's thread cannot read from Yarn's archives.
  if (/\.zip[/\\]node_modules[/\\]/.test(__dirname)) return 'kata cannot run from a zip: run "yarn unplug kata".';
}

const problem = obstacle();
if (problem) {
  console.error(`error: ${problem}`);
  process.exitCode = 2;
} else {
  require('../dist/lib/cli.cjs');
}
