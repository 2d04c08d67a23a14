// From the LMS's two files to plain data. This touches no database, so a server can do it on another thread.

import { checkedSource, editionOf, fingerprint, type Plan } from '../../classroom/index.ts';
import { createGrader } from '../../grading/node/grader.ts';
import type { Report } from '../../grading/report.ts';
import { variantFor } from '../../handing-in/student-id.ts';
import { answerFinder, bestFit, earnsOverHalf, type Fit, type Found, type HandedFile } from '../../intake/index.ts';
import { kindOf, type PersonalTask, recognisableExercises } from '../../kinds/index.ts';
import { type ReviewItem, ZERO } from '../../marking/index.ts';
import { listOf, Refusal } from '../../text/index.ts';
import { type Download, type HandIn, openDownload } from '../formats/download.ts';
import type { Addressee } from '../formats/format.ts';
import type { GradebookRow, LmsGradebook } from '../formats/gradebook.ts';
import { timeIn } from '../formats/moodle-words.ts';
import { LMS_FORMATS } from '../formats/systems.ts';
import { digestOf } from './digest.ts';
import { isUnfound, withEarlier } from './earlier-attempts.ts';
import { type ListedGroup, partiesOf, type Untraced } from './parties.ts';
import { readParty } from './party-files.ts';

const MOST_VERSIONS = 8;

export interface Gradable {
  file: string;
  source: string;
  /** For a personal task: the student id whose task it is graded against. */
  ownerId?: string;
}

type Choice = ReviewItem['choices'][number] & Partial<Gradable>;
type Doubt = Pick<ReviewItem, 'why' | 'message'> & { choices: Choice[] };

export type CollectedAnswer = (Gradable | Doubt) & {
  /** What a person's choice is tied to, so that it lasts only until the student hands in something else. */
  about: string;
  /** A fingerprint of all that the choice might have rested on. */
  content?: string;
};

/** Work that an earlier release stored has none of the fields that may be missing. */
export interface CollectedWork extends Omit<HandIn, 'files'> {
  /** It has a student's number but not their name, so it may be from a group whose members are not known. */
  mayBeGroup?: boolean;
  /** Where the feedback of a group's member goes. */
  to?: Addressee;
  /** In a team whose members upload as individuals: the LMS ids of those whose files these are. */
  uploaders?: string[];
  /** The classroom's team under which its answers are stored. */
  teamId?: string;
  /** The name of the group whose work they had before. */
  movedFrom?: string;
  answers: Record<string, CollectedAnswer>;
  /** A sentence for each file that could not be read. */
  unread: string[];
  /** A fingerprint of all its files. */
  digest?: string;
  /** The work that this has taken the place of, and whether it was a later hand-in that replaced each. */
  replaced?: { digest?: string; byStudent: boolean }[];
  /** What the last download had for them, if that was not taken because it seemed older. */
  passedOver?: CollectedWork;
}

export interface DownloadContents {
  works: CollectedWork[];
  /** A sentence for each file, or student, that the gradebook has no row for. */
  strays: string[];
  untraced: Untraced[];
  /** Whether some work has a name that may be a group's, or another name of a student's. */
  hasStrangers: boolean;
}

interface ReadingOptions {
  /** With this, a refusal does not name the path. */
  title?: string;
  groups?: ListedGroup[];
  onProgress?: (done: number, total: number) => void;
}

export const GIVE_ZERO = { id: ZERO, label: 'Give 0 for this exercise' };

/** @param download A path, or a zip's bytes. */
export async function readWork(
  plan: Plan,
  download: string | Uint8Array,
  { lms, rows }: LmsGradebook,
  { title, groups = [], onProgress }: ReadingOptions = {},
): Promise<DownloadContents> {
  const opened = await openDownload(download, rows, title);
  const grader = createGrader();
  try {
    const { parties, strangers, untraced } = await partiesIn(opened, { lms, rows }, groups);
    const answersIn = answerReader(plan, rows, grader);
    const works: CollectedWork[] = [];
    for (const [n, party] of parties.entries()) {
      const { group, copies } = party;
      const { handIn, addressOf, readEarlier } = await readParty(party);
      const { files, ...about } = handIn;
      const unread = files.flatMap((file) => ('unread' in file ? `${file.name} ${file.unread}.` : []));
      const answers = await answersIn(files, party.rows, readEarlier);
      const mayBeGroup = group ? undefined : copies[0].mayBeGroup;
      const uploaders =
        group && !party.isShared ? copies.flatMap(({ rows }) => rows.map(({ lmsId }) => lmsId)) : undefined;
      const work = { ...about, group, mayBeGroup, uploaders, unread, answers, digest: digestOf(files) };
      const order = work.order ?? (Math.max(...party.rows.map(({ changed }) => timeIn(changed) ?? 0)) || undefined);
      for (const row of party.rows)
        works.push({ ...work, lmsId: row.lmsId, late: work.late || row.late, order, to: addressOf(row) });
      onProgress?.(n + 1, parties.length);
    }
    const { isFoundByName = false } = LMS_FORMATS[lms];
    const strays = [
      ...opened.strays.map(({ path, message }) => `${path}: ${message}`),
      ...strangers.map(
        ({ sender, name = sender.name }) =>
          `${isFoundByName ? name : `${name} (${sender.lmsId})`} handed in work, but has no row in the gradebook.`,
      ),
    ];
    return { works, strays, untraced, hasStrangers: isFoundByName && strangers.length > 0 };
  } finally {
    grader.close();
    opened.close();
  }
}

async function partiesIn(download: Download, { lms, rows }: Pick<LmsGradebook, 'lms' | 'rows'>, groups: ListedGroup[]) {
  const { title, rowsOf, isFoundByName } = LMS_FORMATS[download.lms];
  if (download.lms !== lms)
    throw new Refusal(`The download is from ${title}, but the gradebook is from ${LMS_FORMATS[lms].title}.`);
  const copies = rowsOf(download.owners, rows).map((authors, n) => ({ ...authors, sender: download.owners[n] }));
  const found = await partiesOf(copies, rows, groups);
  if (found.strangers.length < copies.length) return found;
  const names = copies.map(({ sender, name = sender.name }) => `"${name}"`);
  const advice = isFoundByName ? ' If those are groups, give a list of their members, with the same names.' : '';
  throw new Refusal(
    `No one in the download has a row in the gradebook. Are the two from the same assignment? The download has work from students or groups named ${listOf(names, { most: 3 })}.${advice}`,
  );
}

/** Gives a function that finds the answers among the files of one student, or of one group. */
function answerReader(plan: Plan, rows: GradebookRow[], grader: ReturnType<typeof createGrader>) {
  const everyId = new Set(rows.flatMap(({ identifiers }) => identifiers));
  const slugs = plan.exercises.map(({ slug }) => slug);
  const find = answerFinder(recognisableExercises(), slugs);
  return async (files: HandedFile[], authors: GradebookRow[], readEarlier: () => Promise<HandedFile[]>) => {
    const ownIds = authors.flatMap(({ identifiers }) => identifiers);
    const hasUnread = files.some((file) => 'unread' in file);
    const inLast = Object.entries(find(files));
    const earlier = inLast.some(([, found]) => isUnfound(found)) ? await readEarlier() : [];
    const inEarlier = earlier.length > 0 ? find(earlier) : undefined;
    const all = inLast.map(([slug, found]) => [slug, inEarlier ? withEarlier(found, inEarlier[slug]) : found] as const);
    const others = digestOf(files.filter(({ name }) => !all.some(([, one]) => 'file' in one && one.file === name)));
    const answers: Record<string, CollectedAnswer> = {};
    for (const [slug, found] of all) {
      const { personal } = kindOf(slug);
      const grade = (source: string, id?: string) =>
        grader.grade(slug, source, {
          seed: plan.seed,
          variant: id && variantFor(plan.key, id),
          edition: editionOf(plan, slug),
        });
      const withOwner = (one: Gradable) => (personal ? ownedAnswer(personal, one, ownIds, everyId, grade) : one);
      const handed = await answerFrom(slug, found, hasUnread, withOwner);
      const answer = authors[0].draft ? asDraft(handed) : handed;
      const seen = 'source' in answer ? [answer.source, answer.ownerId] : answer.choices.map(({ id }) => id);
      const about = fingerprint(seen, 'message' in answer && answer.message);
      // An answer that was not found may be in any file that holds no other.
      answers[slug] = { ...answer, about, content: fingerprint(about, isUnfound(found) && others) };
    }
    return answers;
  };
}

function asDraft(answer: Gradable | Doubt): Doubt {
  const message = 'This is a draft, which was never submitted for grading.';
  if ('source' in answer) return { why: 'draft', message, choices: [{ ...choiceOf(answer), likely: true }, GIVE_ZERO] };
  const choices = answer.choices.map((choice) => ({ ...choice, likely: choice.likely && choice.id === ZERO }));
  return { ...answer, message: `${message} ${answer.message}`, choices };
}

const choiceOf = (one: Gradable, label = `Grade ${one.file}`): Choice => ({
  ...one,
  id: fingerprint(one.source, one.ownerId),
  label,
});

async function answerFrom(
  slug: string,
  found: Found,
  hasUnread: boolean,
  withOwner: (one: Gradable) => Gradable | Promise<Gradable | Doubt>,
): Promise<Gradable | Doubt> {
  const candidates = 'source' in found ? [found] : found.why === 'untouched' ? [] : found.candidates;
  const faults: string[] = [];
  const usable: (Gradable | Doubt)[] = [];
  for (const { file, source } of candidates.slice(0, MOST_VERSIONS)) {
    try {
      usable.push(await withOwner({ file, source: checkedSource(slug, source) }));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      faults.push(`${file}: ${error.message}`);
    }
  }
  if ('source' in found && usable.length > 0)
    return 'source' in usable[0] ? usable[0] : { ...usable[0], choices: [...usable[0].choices, GIVE_ZERO] };
  const { why, message } = 'why' in found ? found : { why: 'doubtful' as const, message: '' };
  const more = candidates.length > MOST_VERSIONS ? [`Only the first ${MOST_VERSIONS} are offered.`] : [];
  const choices = usable.flatMap((one) => ('source' in one ? choiceOf(one) : one.choices));
  return {
    why,
    message: [message, ...more, ...faults, ...usable.flatMap((one) => ('message' in one ? one.message : []))]
      .join(' ')
      .trim(),
    // The answer may be in a file that could not be read, so such a zero is never given in bulk.
    choices: [...choices, { ...GIVE_ZERO, likely: candidates.length === 0 && !hasUnread }],
  };
}

/**
 * Whose personal task an answer is for: that of the id that it records, or else of whichever of its author's ids it fits.
 * @param grade Grades against the task of an id, or with no id against the practice task.
 */
async function ownedAnswer(
  { noun, recordedId }: PersonalTask,
  answer: Gradable,
  ownIds: string[],
  everyId: ReadonlySet<string>,
  grade: (source: string, id?: string) => Promise<Report>,
): Promise<Gradable | Doubt> {
  const { file, source } = answer;
  const recorded = recordedId(source);
  // A spreadsheet drops the zeros at the start of an id.
  const isOwn = (id: string) =>
    ownIds.includes(id) || (!everyId.has(id) && ownIds.includes(id.replace(/^0+(?=\d+$)/, '')));
  if (recorded && isOwn(recorded)) return { ...answer, ownerId: recorded };
  const own = await bestFit(ownIds, (id) => grade(source, id));
  // One that cannot be run fits no one's task, and is listed for that fault instead.
  if (own && (own.report.status === 'invalid' || (!recorded && earnsOverHalf(own.report))))
    return { ...answer, ownerId: own.id };

  const choice = ({ id, report }: Fit, words: string) =>
    choiceOf({ ...answer, ownerId: id }, `${words} "${id}", for ${report.score} of ${report.maxScore}`);
  const choices = own ? [choice(own, `Grade ${file} by their own id,`)] : [];
  const known = own ? `knows them as ${listOf(ownIds.map((id) => `"${id}"`))}` : 'has no id for them';
  if (!recorded) {
    const isPractice = earnsOverHalf(await grade(source));
    const fit = isPractice ? `It is the practice ${noun}, which everyone has` : `It fits no ${noun} of theirs well`;
    return { why: 'id', message: `${file} records no id. ${fit}. The gradebook ${known}.`, choices };
  }
  const stranger = { id: recorded, report: await grade(source, recorded) };
  // The classmate is not named, since this is kept even if they are erased.
  const isClassmate = everyId.has(recorded);
  const likely = !isClassmate && stranger.report.score >= (own?.report.score ?? 0);
  return {
    why: 'id',
    message: `${file} records the id "${recorded}"${isClassmate ? ", which is a classmate's" : ''}. The gradebook ${known}.`,
    choices: [{ ...choice(stranger, `Accept ${file} with its id,`), likely }, ...choices],
  };
}
