// Which of a folder's scripts plays the part of each of the starter's.
import { baseOf, isScript, plainStemOf, stemOf } from './names.ts';
import { isSameCode, outlineOf, plainCode } from './outline.ts';
import type { TextFile } from './stored.ts';

export interface Role {
  starter: TextFile;
  /** Whether the student has functions to write in it. The others are given. */
  isTask: boolean;
  /** The different files that could be it, likeliest first. */
  files: TextFile[];
  /** Whether they have its name. If not, they were found by their functions. */
  isByName: boolean;
  /** All that have its name or its functions. */
  related: TextFile[];
  /** Whether one of them has a function that it asks for. A name alone proves nothing. */
  isProved: boolean;
}

export function rolesIn(scripts: readonly TextFile[], starter: readonly TextFile[]): Role[] {
  const given = starter.filter(({ name }) => isScript(name));
  const isUnwritten = ({ text }: TextFile) => /throw new Error\(.Not written yet/.test(text);
  const outlines = new Map(scripts.map((file) => [file, outlineOf(file.text)]));

  return given.map((ours) => {
    const wanted = [...outlineOf(ours.text).exports.keys()];
    const has = (file: TextFile, how: 'declared' | 'exports') =>
      wanted.some((name) => outlines.get(file)?.[how].has(name));
    const stem = stemOf(ours.name);
    const exactness = ({ name }: TextFile) =>
      Number(baseOf(name) === ours.name) + Number(stemOf(baseOf(name)) === stem);
    // Canvas puts its own words and numbers before a name.
    const alike = scripts
      .filter(({ name }) => plainStemOf(name).replace(/^.*_\d+_/, '') === plainStemOf(stem))
      .sort((a, b) => exactness(b) - exactness(a));
    // Beside the file of the very name, "pose-2.ts" is another version only if it is not a module of that one's.
    const isModule = (file: TextFile) =>
      exactness(file) === 0 &&
      exactness(alike[0]) > 0 &&
      (!has(file, 'declared') || alike[0].text.includes(`/${stemOf(baseOf(file.name))}`));
    const named = alike.filter((file) => !isModule(file));
    const exporting = scripts.filter((file) => has(file, 'exports'));
    const isWorked = ({ text }: TextFile) => !isSameCode(text, ours.text);
    const isTask = isUnwritten(ours) || !given.some(isUnwritten);
    // The work may have been saved under another name, beside the file as we gave it.
    const elsewhere = exporting.filter((file) => !named.includes(file) && isWorked(file) && has(file, 'declared'));
    const isMoved = isTask && named.length > 0 && !named.some(isWorked) && elsewhere.length > 0;
    const isByName = named.length > 0 && !isMoved;
    const found = isByName ? named : isMoved ? elsewhere : exporting;
    const worked = found.some(isWorked) ? found.filter(isWorked) : found;
    return {
      starter: ours,
      isTask,
      files: [...Map.groupBy(worked, ({ text }) => plainCode(text)).values()].map(([first]) => first),
      isByName,
      related: found,
      isProved: exporting.length > 0 || named.some((file) => has(file, 'declared')),
    };
  });
}
