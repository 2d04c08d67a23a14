import { defineConfig } from 'vitest/config';
import { LongestFirst, testFilesByProject } from './test/support/projects.ts';

const files = testFilesByProject();
const setupFiles = ['test/support/cleanup.ts'];

export default defineConfig({
  resolve: {
    alias: [
      {
        find: /^(?:jointwise\/|@(?=figures$|workbench$)|#(?=problems$))(\w+)$/,
        replacement: `${import.meta.dirname}/src/$1/index.ts`,
      },
    ],
  },
  test: {
    setupFiles: ['test/support/setup.ts'],
    maxWorkers: '100%',
    sequence: { sequencer: LongestFirst },
    // These only catch hangs. Speed is the benchmarks' business.
    testTimeout: 400_000,
    hookTimeout: 400_000,
    // Where `isolate` is off, files share their workers, so a test must put back any global that it changes.
    projects: [
      { extends: true, test: { name: 'quick', include: files.quick, isolate: false, unstubGlobals: true } },
      // Node runs these itself. Vite would turn every use of an import into a lookup, which slows arithmetic badly.
      {
        extends: true,
        test: {
          name: 'slow',
          include: files.slow,
          // They also make much short-lived garbage, which a large young generation collects less often.
          execArgv: [
            '--min-semi-space-size=64',
            '--max-semi-space-size=64',
            '--import',
            new URL('test/support/sources.js', import.meta.url).href,
          ],
          experimental: { viteModuleRunner: false, nodeLoader: false },
        },
      },
      { extends: true, test: { name: 'command', include: files.command, setupFiles } },
      {
        extends: true,
        test: {
          name: 'database',
          include: files.database,
          setupFiles,
          isolate: false,
          globalSetup: 'test/support/shared-postgres.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: files.browser,
          setupFiles,
          isolate: false,
          globalSetup: 'test/support/shared-site.ts',
        },
      },
    ],
  },
});
