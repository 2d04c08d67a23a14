import { gather } from '../../grading/project/gather.ts';
import { mayBelong } from '../../grading/project/names.ts';
import { pileIn, projectIn } from '../../grading/project/read-project.ts';
import { joinFiles, splitFiles } from '../../grading/project/stored.ts';
import { Refusal } from '../../text/refusal.ts';
import type { SeveralFiles } from '../kind.ts';

const opened = (starter: string) => splitFiles(starter) ?? { slug: '', files: [] };

export const severalFiles: SeveralFiles = {
  mayHold: mayBelong,

  store(handed, starter) {
    const { slug, files: given } = opened(starter);
    const { files, oversized } = projectIn(pileIn(handed), given);
    // Whoever sends it can still choose a shorter clip. An LMS's download is past that, and is graded without it.
    if (oversized.length > 0) throw new Refusal(`${oversized[0]} Shorten it, or take it out.`, 'too-large');
    return joinFiles(slug, files);
  },

  find(pile, starter) {
    const { slug, files: given } = opened(starter);
    const versions = gather(pile, given, true);
    const isAlone = (folder: string) => versions.filter((other) => other.folder === folder).length === 1;
    return versions.map(({ folder, sample, files, sources, tasks, isNamed, isUntouched }) => ({
      file: folder && isAlone(folder) ? folder : `${sample} (with those beside it)`,
      source: joinFiles(slug, files),
      // One function alone may be a helper of another exercise's answer.
      parts: tasks > 1 ? sources : [],
      certain: tasks > 1 || isNamed,
      isUntouched,
    }));
  },
};
