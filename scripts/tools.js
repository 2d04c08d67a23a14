import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** TypeScript 7, from the root. Astro and the editor need version 6's API, and both packages name their command `tsc`. */
export const TSC = 'node_modules/typescript-7/bin/tsc';

/**
 * Runs npm or one of the project's tools, and ends this process if it fails.
 * @param {string[]} command
 * @param {'shown' | 'progress'} output Progress goes to standard error, which leaves `--json` output clean.
 * @param {Record<string, string>} variables
 */
export function runTool([tool, ...args], output = 'shown', variables = {}) {
  const { status, error } = spawnSync(tool, args, {
    cwd: ROOT,
    shell: process.platform === 'win32',
    stdio: output === 'shown' ? 'inherit' : ['ignore', 2, 2],
    env: {
      ...process.env,
      ...variables,
      ASTRO_TELEMETRY_DISABLED: '1',
      PATH: join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH,
    },
  });
  if (error) console.error(`Could not run ${tool}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}
