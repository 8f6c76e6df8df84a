import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const THOROUGH = 'test/thorough/**/*.test.ts';

const QUICK = {
  include: ['test/**/*.test.ts'],
  exclude: [THOROUGH],
  // Every Node that a test starts would read these certificates, and none of them uses the network.
  env: { NODE_EXTRA_CA_CERTS: '' },
  // The tests often wait for a process or a screen.
  maxWorkers: availableParallelism() + 1,
};

export default defineConfig(({ mode }) => ({
  test: {
    ...(mode === 'thorough' ? { include: [THOROUGH], maxWorkers: availableParallelism() } : QUICK),
    globalSetup: 'test/support/build.ts',
    // These bound a hang; speed is measured by the benchmark.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));
