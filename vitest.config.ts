import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const THOROUGH = 'test/thorough/**/*.test.ts';

export default defineConfig(({ mode }) => ({
  test: {
    ...(mode === 'thorough' ? { include: [THOROUGH] } : { include: ['test/**/*.test.ts'], exclude: [THOROUGH] }),
    // Vitest would keep a core for itself, which on two leaves one.
    maxWorkers: availableParallelism(),
    globalSetup: 'test/support/build.ts',
    // These bound a hang; speed is measured by the benchmark.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
}));
