// The package's scripts. Each first gets a new enough Node, installs what is missing and builds what is stale.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { onModernNode } from '../bin/modern-node.js';
import { ensureInstalled, ensureKit, ensureSite } from './setup.js';
import { ROOT, runTool, TSC } from './tools.js';

const IMPORTS = 'node_modules/.imports.json';
const cruiseImports = () =>
  runTool(['depcruise', 'src', 'content', 'exercises', '--output-type', 'json', '--output-to', IMPORTS]);

/** @type {Record<string, (args: string[]) => Promise<void>>} */
const TASKS = {
  install: ensureInstalled,
  build: ensureSite,
  prepare: ensureSite,
  async pack() {
    if (existsSync(join(ROOT, 'private'))) {
      console.error('A package made here would hold what is in private/. Pack from a clone that has no such folder.');
      process.exit(2);
    }
    await ensureSite();
  },
  async start() {
    process.argv[2] = 'serve';
    await import('../bin/jointwise.js');
  },
  async test(args) {
    await ensureSite();
    runTool(['vitest', 'run', ...args]);
  },
  async quick(args) {
    await ensureInstalled();
    runTool(['vitest', 'run', '--project', 'quick', ...args]);
  },
  async dev(args) {
    await ensureKit();
    runTool(['astro', 'dev', ...args]);
  },
  async check() {
    await ensureInstalled();
    runTool(['biome', 'check', '--error-on-warnings']);
    cruiseImports();
    runTool(['depcruise-fmt', '--exit-code', IMPORTS]);
    runTool(['node', 'scripts/diagram.js', IMPORTS, '--check']);
    runTool(['knip']);
    // Astro checks its own files, and writes the types of the content for tsc, which checks the rest much sooner.
    const warningsFail = ['--minimumSeverity', 'warning', '--minimumFailingSeverity', 'warning'];
    runTool(['astro', 'check', '--tsconfig', 'tsconfig.astro.json', ...warningsFail]);
    runTool(['node', TSC]);
  },
  async diagram() {
    await ensureInstalled();
    cruiseImports();
    runTool(['node', 'scripts/diagram.js', IMPORTS]);
  },
  async bench(args) {
    await ensureSite();
    runTool(['node', 'test/bench/main.ts', ...args]);
  },
};

// `prepare` is all that npm runs to build a package from a git URL. It also runs after every install in a clone.
const isInOwnClone = join(process.env.INIT_CWD ?? ROOT, '/').startsWith(ROOT);
if (process.argv[2] !== 'prepare' || !isInOwnClone)
  await onModernNode(() => TASKS[process.argv[2]](process.argv.slice(3)));
