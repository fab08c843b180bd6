import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

// test/*.test.ts needs Node alone. `--mode tools` runs test/tools (Icarus, Verilator, Python, socat, openFPGALoader)
// and `--mode sweep` runs test/sweep (exhaustive inputs, every board).
export default defineConfig(({ mode }) => ({
  root: process.cwd(),
  test: {
    include: [mode === 'test' ? 'test/**/*.test.ts' : `test/${mode}/**/*.test.ts`],
    exclude: mode === 'test' ? ['test/tools/**', 'test/sweep/**'] : [],
    // Files share a worker's modules, so the catalogue is loaded, and Yosys started, once for each worker.
    isolate: false,
    experimental: { fsModuleCache: true },
    maxWorkers: availableParallelism(),
    maxConcurrency: availableParallelism(),
    // These only end a hang: no test asserts a speed.
    testTimeout: (mode === 'sweep' ? 240 : 10) * MINUTE,
    hookTimeout: 10 * MINUTE,
  },
}));
