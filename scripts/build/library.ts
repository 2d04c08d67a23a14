import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'rolldown';
import { packagePath } from '../../src/course/paths.ts';
import { runTool, TSC } from '../tools.js';
import { Licences } from './licences.ts';
import { recordModules, recordRead } from './reads.js';

const PROJECT = 'tsconfig.build.json';

/** Compiles the sources, file for file. */
export async function buildLibrary(folder: string): Promise<void> {
  runTool(['node', TSC, '-p', PROJECT]);
  // The compiler is native code, so preload.js cannot see what it reads.
  const sources = execFileSync(process.execPath, [TSC, '-p', PROJECT, '--listFilesOnly'], {
    cwd: packagePath(),
    encoding: 'utf8',
  });
  for (const path of [PROJECT, ...sources.trim().split(/\r?\n/)]) recordRead(resolve(packagePath(), path));
  await bundleWorker(join(folder, 'src/grading/node'));
}

/** The sandbox's worker starts for every command, and again after each answer that it has to kill. As one file it loads sooner. */
async function bundleWorker(folder: string): Promise<void> {
  const licences = new Licences();
  await build({
    platform: 'node',
    input: packagePath('src/grading/node/worker.ts'),
    plugins: [licences.plugin(), recordModules],
    output: { file: join(folder, 'worker.js'), codeSplitting: false },
  });
  writeFileSync(join(folder, 'worker.LICENSES.txt'), licences.text());
}
