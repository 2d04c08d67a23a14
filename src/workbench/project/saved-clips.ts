import { strFromU8, strToU8, unzlibSync, zlibSync } from 'fflate';
import { useEffect, useRef, useState } from 'preact/hooks';
import { filesIn, joinFiles, type TextFile } from '../../grading/project/stored.ts';
import { followRecords, type Records, readRecord, writeRecord } from '../saving/records.ts';
import { withClips } from './opening.ts';

// A browser keeps only about 5 MB for a site, so clips are compressed, and have no history.
const packed = (clips: readonly TextFile[]) =>
  btoa(strFromU8(zlibSync(strToU8(joinFiles('', clips)), { level: 4 }), true));

function unpacked(text: string): TextFile[] {
  try {
    return filesIn(strFromU8(unzlibSync(strToU8(atob(text), true))));
  } catch {
    return [];
  }
}

/** An import of progress keeps what was here as an earlier version. Clips have no Undo, so those are shown too. */
const packedTexts = (record?: Records['work']) => (record ? [record.text, ...record.earlier] : []);

/** A project's own clips, which are saved in the browser. */
export function useSavedClips(slug: string) {
  const name = `${slug}/clips`;
  const [clips, setClips] = useState<TextFile[]>([]);
  const [failure, setFailure] = useState<string>();
  const seen = useRef('');
  useEffect(
    () =>
      followRecords(() => {
        const texts = packedTexts(readRecord('work', name));
        if (String(texts) !== seen.current) setClips(withClips([], texts.flatMap(unpacked), Infinity));
        seen.current = String(texts);
      }),
    [name],
  );
  function save(changed: TextFile[]) {
    const text = packed(changed);
    const why = writeRecord('work', name, { text, earlier: [] });
    if (!why) seen.current = text;
    setFailure(why);
    setClips(changed);
  }
  return { clips, failure, save };
}
