// Makes one folder of dist/. scripts/setup.js runs this in a process of its own, to learn what that folder is made from.
import { CourseError } from '../../src/course/course-error.ts';
import { packagePath } from '../../src/course/paths.ts';

// Each is imported only when it is asked for, so that it does not become an input of the others.
const BUILDS: Record<string, (folder: string) => Promise<void> | void> = {
  lib: async (folder) => (await import('./library.ts')).buildLibrary(folder),
  kit: async (folder) => (await import('./kit/index.ts')).buildKit(folder),
  autograder: async (folder) => (await import('./autograder/index.ts')).buildAutograder(folder),
  marking: async (folder) => (await import('./marking-page.ts')).buildMarkingPage(folder),
  site: async (folder) => (await import('./site.ts')).buildSite(folder),
};

const target = process.argv[2];
try {
  await BUILDS[target](packagePath('dist', target));
} catch (error) {
  if (!(error instanceof CourseError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
