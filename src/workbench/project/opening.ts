// What becomes of the files that a student opens or drops on a project's page.
import type { Pile } from '../../grading/project/gather.ts';
import { baseOf, isClip, isNotes, isScript, plainStemOf, safePath, stemOf } from '../../grading/project/names.ts';
import { projectIn } from '../../grading/project/read-project.ts';
import { charactersIn, PROJECT_LIMITS, type TextFile } from '../../grading/project/stored.ts';
import { isZip, megabytes, unzipFiles } from '../../grading/project/zip.ts';
import { Refusal } from '../../text/refusal.ts';
import { readUpload } from '../../text/upload.ts';
import { readClip } from './clips.ts';

const TOO_LONG = `Clips may come to ${megabytes(PROJECT_LIMITS.clipCharacters)} in all. Shorten it, or remove another.`;

/** The project's files that one chosen file holds. It throws a `Refusal` if there are none. */
export async function filesOpenedFrom(
  file: File,
  starter: readonly TextFile[],
  mine: readonly TextFile[] = [],
): Promise<TextFile[]> {
  const name = baseOf(safePath(file.name));
  if (isZip(new Uint8Array(await file.slice(0, 4).arrayBuffer()))) {
    if (file.size > PROJECT_LIMITS.zipBytes) throw new Refusal("It is far too large. Zip only the project's folder.");
    const entries = unzipFiles(new Uint8Array(await file.arrayBuffer()));
    const pile: Pile = await Promise.all(
      entries.map(async (one) =>
        'bytes' in one ? { name: one.name, text: await readUpload(new Blob([one.bytes.slice()])) } : one,
      ),
    );
    return projectIn(pile, starter).files;
  }
  if (!isClip(name) && !isScript(name) && !isNotes(name))
    throw new Refusal('It is not a zip, a script, a write-up or a .bvh clip.');
  if (file.size > 2 * PROJECT_LIMITS.clipCharacters)
    throw new Refusal(isClip(name) ? TOO_LONG : 'It is far too large.');
  const text = await readUpload(file);
  if (text.includes('\0')) throw new Refusal('It is not a text file.');
  if (isClip(name)) {
    const read = readClip(name, text);
    if ('problem' in read) throw new Refusal(read.problem);
    return [{ name: name.replace(/\.txt$/i, ''), text }];
  }
  if (mine.some((one) => one.name === name)) return [{ name, text }];
  const ours = starter.find((one) => (isNotes(name) ? isNotes(one.name) : stemOf(one.name) === plainStemOf(name)));
  return [{ name: ours?.name ?? name, text }];
}

/** Sorts opened files into those that cost nothing to take, and those that would replace other work. */
export function sortedAgainst(opened: TextFile[], mine: readonly TextFile[], starter: readonly TextFile[]) {
  const textIn = (files: readonly TextFile[], name: string) => files.find((file) => file.name === name)?.text;
  const news = opened.filter(({ name, text }) => text !== textIn(mine, name) && text !== textIn(starter, name));
  const isFree = ({ name }: TextFile) => [undefined, textIn(starter, name)].includes(textIn(mine, name));
  return { free: news.filter(isFree), contested: news.filter((file) => !isFree(file)) };
}

/** With each of these files in the place of the one of its name, or else at the end. */
export function withFiles(files: readonly TextFile[], changed: readonly TextFile[]): TextFile[] {
  return [...new Map([...files, ...changed].map((file) => [file.name, file])).values()];
}

/** It throws a `Refusal` if there is no room. A clip has no history, so one of the same name is kept beside it. */
export function withClips(
  clips: readonly TextFile[],
  added: readonly TextFile[],
  room: number = PROJECT_LIMITS.clipCharacters,
): TextFile[] {
  const all = [...clips];
  for (const { name, text } of added) {
    if (all.some((clip) => clip.text === text)) continue;
    let free = name;
    for (let n = 2; all.some((clip) => clip.name === free); n++) free = name.replace(/(?=\.bvh$)/i, ` ${n}`);
    all.push({ name: free, text });
    if (charactersIn(all) > room) throw new Refusal(`There is no room for ${name}. ${TOO_LONG}`);
  }
  return all;
}
