import { useMemo, useRef, useState } from 'preact/hooks';
import { isClip } from '../../grading/project/names.ts';
import { checkSize, projectIn } from '../../grading/project/read-project.ts';
import { filesIn, joinFiles, type TextFile } from '../../grading/project/stored.ts';
import { listOf } from '../../text/list.ts';
import { Refusal } from '../../text/refusal.ts';
import { useSavedText } from '../saving/saved-text.ts';
import { filesOpenedFrom, sortedAgainst, withClips, withFiles } from './opening.ts';
import { useSavedClips } from './saved-clips.ts';

export type Workspace = ReturnType<typeof useWorkspace>;

const namesOf = (files: TextFile[]) => listOf(files.map(({ name }) => name));

/** A project's files and clips in this browser. The files are one saved text, so that Undo and History cover them all. */
export function useWorkspace(slug: string, starter: string) {
  const saved = useSavedText(`${slug}/files`, starter);
  const { clips, failure: clipFailure, save: saveClips } = useSavedClips(slug);
  const given = useMemo(() => filesIn(starter), [starter]);
  const files = useMemo(() => filesIn(saved.text), [saved.text]);
  /** Opened files that differ from work that is here, until the student has chosen. */
  const [contested, setContested] = useState<TextFile[]>([]);
  // A file is read in its own time, and a drop is heard by a listener that outlives this render.
  const now = useRef({ files, clips });
  now.current = { files, clips };

  function change(changed: TextFile[]) {
    now.current.files = changed;
    return joinFiles(slug, changed);
  }

  function take(taken: TextFile[], notice: string) {
    saved.replace(change(withFiles(now.current.files, taken)), 'Before files were opened', notice);
  }

  async function open(chosen: File[]) {
    const words: string[] = [];
    const opened: TextFile[] = [];
    const attempt = async (name: string, step: () => Promise<void> | void) => {
      try {
        await step();
      } catch (error) {
        words.push(`${name} was not opened. ${error instanceof Refusal ? error.message : 'It could not be read.'}`);
      }
    };
    for (const file of chosen)
      await attempt(file.name, async () => {
        const found = await filesOpenedFrom(file, given, now.current.files);
        const twin = found.find(
          ({ name, text }) => !isClip(name) && opened.some((one) => one.name === name && one.text !== text),
        );
        if (twin) throw new Refusal(`It is a second version of ${twin.name}. To use it, open it by itself.`);
        checkSize(withFiles(now.current.files, [...opened, ...found]));
        opened.push(...found);
      });

    const before = now.current.clips;
    await attempt('A clip', () => {
      now.current.clips = withClips(
        before,
        opened.filter(({ name }) => isClip(name)),
      );
    });
    const added = now.current.clips.slice(before.length);
    if (added.length > 0) saveClips(now.current.clips);
    const { free, contested } = sortedAgainst(
      opened.filter(({ name }) => !isClip(name)),
      now.current.files,
      given,
    );
    setContested((unanswered) => withFiles(unanswered, contested));
    if (free.length + added.length > 0) words.unshift(`Opened ${namesOf([...free, ...added])}.`);
    else if (words.length + contested.length === 0) words.push('That holds nothing that is not here already.');
    if (free.length > 0) take(free, words.join(' '));
    else saved.tell(words.join(' '));
  }

  return {
    saved,
    given,
    files,
    clips,
    clipFailure,
    contested,
    open,
    edit: (file: TextFile) => saved.edit(change(withFiles(now.current.files, [file]))),
    remove(name: string) {
      const rest = change(files.filter((file) => file.name !== name));
      saved.replace(rest, 'Before a file was removed', `Removed ${name}. "Undo" brings it back.`);
    },
    removeClip: (name: string) => saveClips(clips.filter((clip) => clip.name !== name)),
    settle(taken: TextFile[]) {
      setContested([]);
      if (taken.length > 0) take(taken, `Replaced ${namesOf(taken)}. "Undo" brings back what was here.`);
    },
    /** The project as the class server would store it, so that their hashes agree. */
    stored(): string {
      const all = [...now.current.files, ...now.current.clips];
      try {
        return joinFiles(slug, projectIn(all, given).files);
      } catch {
        // The server will say what is wrong with it.
        return joinFiles(slug, all);
      }
    },
  };
}
