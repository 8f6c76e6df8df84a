#!/usr/bin/env node
// CommonJS (see package.json beside it), because starting the ES module loader takes time.
require('../dist/lib/cli.cjs');
