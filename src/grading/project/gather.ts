// Finds a project in a pile of files, and gives its files the starter's names and order.
import { decodeText } from '../../text/decode.ts';
import { baseOf, folderOf, isClip, isDocument, isNotes, isScript, mayBelong, safePath, stemOf } from './names.ts';
import { isSameCode, withImported } from './outline.ts';
import { type Role, rolesIn } from './roles.ts';
import { charactersIn, PROJECT_LIMITS, splitFiles, type TextFile } from './stored.ts';
import { megabytes, type UnreadFile } from './zip.ts';

/** A file of ours in a project, which says what was handed in with it but could not be kept. */
export const LEFT_OUT = 'left-out.txt';

export type Pile = readonly (TextFile | UnreadFile)[];

/** One version of a project. */
export interface Gathered {
  /** Where it was found, with a last slash. It is empty for loose files. */
  folder: string;
  /** The path of one of its files. If loose files hold two versions, this is one that differs. */
  sample: string;
  files: TextFile[];
  /** The paths in the pile of the files that it was made from. */
  sources: string[];
  /** How many of the files that have functions to write were found. */
  tasks: number;
  /** Whether any of those has the starter's name for it. */
  isNamed: boolean;
  isUntouched: boolean;
  /** A sentence for each clip that is past the limit. */
  oversized: string[];
}

const WRITE_UP = /write.?up|report/i;
const NUMBERED = /\d\)?$/;
const BUILT = /(^|\/)(dist|build|out)\//i;
/** The starter kit's README is our task, and not their write-up. */
const OUR_README = /<summary>Hint 1<|^# Your .* answers\n/;

/**
 * Every different version that the pile holds, but no starter if there is other work.
 * @param isMixed Set if the pile may hold answers to other exercises. A script that nothing imports is then left out.
 */
export function gather(pile: Pile, starter: readonly TextFile[], isMixed = false): Gathered[] {
  const texts = pile.flatMap((file) => ('text' in file ? opened(file) : [])).sort(byName);
  const unread = pile.filter((file): file is UnreadFile => 'unread' in file && file.unread !== '');
  const scripts = texts.filter(({ name }) => isScript(name)).slice(0, PROJECT_LIMITS.filesSearched);
  const homes = [...Map.groupBy(scripts, ({ name }) => folderOf(name))]
    .map(([folder, inside]) => {
      const roles = rolesIn(inside, starter);
      const tasks = roles.filter(({ isTask, isProved }) => isTask && isProved).length;
      const isUntouched = roles.every(({ files, starter }) =>
        files.every(({ text }) => isSameCode(text, starter.text)),
      );
      return { folder, roles, tasks, isUntouched };
    })
    .filter(({ tasks }) => tasks > 0);

  // A folder inside the project is its own modules or a backup. A zip beside loose files is another hand-in.
  const isInside = (inner: string, outer: string) =>
    inner !== outer && inner.startsWith(outer) && !/\.zip\//i.test(inner.slice(outer.length));
  const worked = preferring(homes, ({ isUntouched }) => !isUntouched);
  const outermost = worked.filter(
    (home) => !worked.some(({ folder, tasks }) => isInside(home.folder, folder) && tasks >= home.tasks),
  );

  const versions = preferring(outermost, ({ folder }) => !BUILT.test(folder)).flatMap((home) => {
    const { roles, ...facts } = home;
    const { folder } = home;
    const isNamed = roles.some(({ isTask, isProved, isByName }) => isTask && isProved && isByName);
    // An LMS or a browser numbers the second file of one name, and either may be the one that is meant.
    const disputed = roles.find(
      ({ files }) => files.length > 1 && (folder === '' || files.some(({ name }) => NUMBERED.test(stemOf(name)))),
    );
    const picks = isMixed && disputed ? [0, -1] : [0];
    return picks.map((pick) => {
      const code = codeOf(folder, roles, pick, scripts, isMixed);
      const rest = extrasOf(folder, texts, unread, starter);
      const given = starter.flatMap(
        ({ name }) => [...code.files, ...rest.files].find((file) => file.name === name) ?? [],
      );
      const files = [...new Set([...given, ...code.files, ...rest.files])];
      const sample = (disputed ?? roles.find(({ isProved }) => isProved))?.files.at(pick)?.name ?? folder;
      return {
        ...facts,
        sample,
        isNamed,
        files,
        sources: [...code.sources, ...rest.sources],
        oversized: rest.oversized,
      };
    });
  });
  const isSame = (a: Gathered, b: Gathered) =>
    a.files.length === b.files.length && a.files.every(({ text }, n) => text === b.files[n].text);
  return versions.filter((one, n) => versions.findIndex((other) => isSame(one, other)) === n);
}

const byName = (a: TextFile, b: TextFile) => (a.name < b.name ? -1 : Number(a.name > b.name));

/** Those that pass a test, or all if none does. */
const preferring = <Item>(items: Item[], test: (item: Item) => boolean) =>
  items.some(test) ? items.filter(test) : items;

/** A file as clean text. A stored project is opened as a folder would be. */
function opened(file: TextFile): TextFile[] {
  const clean = (text: string) => decodeText(text).toWellFormed().replaceAll('\0', '\uFFFD');
  const stored = splitFiles(clean(file.text.slice(0, 100))) && splitFiles(clean(file.text));
  return (
    stored?.files.slice(0, PROJECT_LIMITS.files).map(({ name, text }) => ({ name: `${file.name}/${name}`, text })) ?? [
      file,
    ]
  )
    .map(({ name, text }) => ({ name: safePath(name), text }))
    .filter(({ name }) => mayBelong(name))
    .map(({ name, text }) => ({ name, text: clean(text) }));
}

function codeOf(folder: string, roles: Role[], pick: number, scripts: TextFile[], isMixed: boolean) {
  const relative = ({ name, text }: TextFile) => ({ name: name.slice(folder.length), text });
  const staged = roles.flatMap(({ starter, files, isByName, isTask }) => {
    const file = files.at(pick);
    if (!file) return isTask ? [] : starter;
    return { name: starter.name, text: isByName ? file.text : `export * from './${baseOf(file.name)}';\n` };
  });
  const renamed = roles.flatMap(({ related, isByName }) => (isByName ? related : []));
  const others = scripts
    .filter((file) => file.name.startsWith(folder) && !renamed.includes(file))
    .map(relative)
    .filter(({ name }) => !staged.some((file) => file.name === name));
  const all = [...staged, ...others];
  const needed = withImported(
    staged.map(({ name }) => name),
    all,
  );
  const hasRoom = all.length <= PROJECT_LIMITS.files / 2 && charactersIn(all) <= PROJECT_LIMITS.characters / 2;
  const files = !isMixed && hasRoom ? all : all.filter((file) => needed.includes(file));
  // A file of another exercise may have a stage's name by chance.
  const proved = roles.flatMap(({ related, isProved, isTask }) => (isProved || !isTask ? related : []));
  const own = files.filter((file) => others.includes(file));
  return { files, sources: [...proved.map(({ name }) => name), ...own.map(({ name }) => folder + name)] };
}

/** The write-up and the clips. They may lie outside the folder of the code, as when that is src/. */
function extrasOf(folder: string, texts: TextFile[], unread: UnreadFile[], starter: readonly TextFile[]) {
  const nearest = <File extends { name: string }>(files: File[]) =>
    preferring(files, ({ name }) => name.startsWith(folder));
  const blank = starter.find(({ name }) => isNotes(name));
  const notes = texts.filter(({ name, text }) => isNotes(name) && !OUR_README.test(text));
  const isWritten = ({ text }: TextFile) => text.trim() !== blank?.text.trim();
  // One that lies beside the project's folder or zip stands in for a blank one, but one of another version does not.
  const isAround = ({ name }: TextFile) => name.startsWith(folder) || folder.startsWith(folderOf(name));
  const named = [WRITE_UP, /^readme\./i].flatMap((pattern) => {
    const alike = notes.filter(({ name }) => pattern.test(baseOf(name)));
    return nearest(preferring(preferring(alike, isAround), isWritten));
  });
  const [writeUp] = preferring(named, isWritten);

  const clips = nearest([...texts, ...unread].filter(({ name }) => isClip(name)));
  const kept: TextFile[] = [];
  const oversized: string[] = [];
  const limit = megabytes(PROJECT_LIMITS.clipCharacters);
  for (const clip of clips) {
    const name = baseOf(clip.name).replace(/\.txt$/i, '');
    if ('unread' in clip) oversized.push(`${name} ${clip.unread}.`);
    else if (kept.some(({ text }) => text === clip.text)) continue;
    else if (charactersIn([...kept, clip]) > PROJECT_LIMITS.clipCharacters)
      oversized.push(`${name} would take the clips past their limit of ${limit} in all.`);
    else kept.push({ name: kept.some((one) => one.name === name) ? `${kept.length}-${name}` : name, text: clip.text });
  }

  const missed = unread.filter(
    ({ name }) => WRITE_UP.test(baseOf(name)) || (name.startsWith(folder) && (isDocument(name) || isScript(name))),
  );
  const earlier = texts.flatMap(({ name, text }) =>
    [folder + LEFT_OUT, LEFT_OUT].includes(name) ? text.split('\n') : [],
  );
  const remarks = [...earlier, ...oversized, ...missed.map(({ name, unread }) => `${baseOf(name)} ${unread}.`)];
  const leftOut = [...new Set(remarks)].filter(Boolean).join('\n');
  const files = [
    ...(writeUp ? [{ name: blank?.name ?? baseOf(writeUp.name), text: writeUp.text }] : []),
    ...(leftOut ? [{ name: LEFT_OUT, text: leftOut }] : []),
    ...kept,
  ];
  return { files, oversized, sources: [writeUp ?? [], clips].flat().map(({ name }) => name) };
}
