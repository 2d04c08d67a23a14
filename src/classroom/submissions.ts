import { setTimeout } from 'node:timers/promises';
import { type Course, type Db, instant, type Member, newId, type Store, type Submission } from '../database/index.ts';
import type { Report } from '../grading/report.ts';
import { variantFor } from '../handing-in/student-id.ts';
import { kindOf } from '../kinds/index.ts';
import { decodeText, Refusal } from '../text/index.ts';
import { type Assignment, isOpen } from './assignments.ts';
import { holdCourse } from './courses.ts';
import { editionOf } from './editions.ts';
import { sha256 } from './hashes.ts';
import { recordHistory } from './history.ts';
import { markFor } from './marks.ts';
import { addJobs } from './queue/jobs.ts';
import { authorOf } from './teams/teams.ts';
import { deadlineText, momentOf } from './time.ts';

/** The rates are for each student, never for an address, so a whole lecture hall can hand in at once. */
const MOST_PER_MINUTE = 30;
const MOST_PER_EXERCISE = 500;

/** How long a hand-in waits to learn whether an earlier one has used the last attempt. */
export const WAIT_FOR_GRADING = { times: 10, milliseconds: 400 };

class StillGrading extends Refusal {}

export interface Destination {
  course: Course;
  assignment: Assignment;
  student: Member;
  slug: string;
}

export type SavedSubmission = Pick<Submission, 'id' | 'number' | 'hash' | 'handedInAt'> & { repeat: boolean };

type Delivery = Pick<Submission, 'via' | 'receivedAt'> &
  Partial<Pick<Submission, 'sendKey' | 'handedInAt' | 'flaggedLate' | 'variant'>> & {
    /** When this text first reached us. It is the hand-in's time, unless other work has been handed in since. */
    firstSentAt?: string;
  };

/** For a student who has a team, give the team. */
export const variantOfStudent = ({ key }: Assignment, { variantId }: Member) => variantFor(key, variantId);

export function checkedSource(slug: string, contents: string | Uint8Array): string {
  const limit = kindOf(slug).maxStoredCharacters;
  const source = contents.length > 4 * limit ? undefined : decodeText(contents).toWellFormed();
  if (source === undefined || source.length > limit)
    throw new Refusal(
      `This has more than ${limit.toLocaleString('en')} characters, which is the limit. Is it the right file?`,
      'too-large',
    );
  if (source.includes('\0')) throw new Refusal('This is not a text file.');
  if (!source.trim()) throw new Refusal('This is empty. Is it the right file?');
  return source;
}

/** A student's own hand-in. One that is too late to count is still kept, so that an extension can make it count. */
export async function submit(
  store: Store,
  to: Destination,
  contents: string,
  delivery: Delivery,
): Promise<SavedSubmission> {
  const { course, assignment } = to;
  if (!isOpen(assignment, course)) throw new Refusal('This assignment is not open yet.', 'forbidden');
  if (course.road === 'lms')
    throw new Refusal('This course takes its work through your LMS, and not here.', 'forbidden');
  for (let waits = 0; ; waits++) {
    try {
      return await saveSubmission(store, to, contents, delivery, (trx, number, author) =>
        checkLimits(trx, to, number, author),
      );
    } catch (error) {
      if (!(error instanceof StillGrading) || waits === WAIT_FOR_GRADING.times) throw error;
      await setTimeout(WAIT_FOR_GRADING.milliseconds);
    }
  }
}

async function checkLimits(
  trx: Db,
  { course, assignment, student, slug }: Destination,
  number: number,
  author: Member,
): Promise<void> {
  const who = author.role === 'team' ? 'Your team has' : 'You have';
  const recent = await trx
    .selectFrom('submissions')
    .select('id')
    .where('memberId', '=', author.id)
    .where('receivedAt', '>', instant(-60))
    .execute();
  if (recent.length >= MOST_PER_MINUTE)
    throw new Refusal(
      `${who} handed in ${MOST_PER_MINUTE} times in a minute, which is the limit. Wait a little.`,
      'too-fast',
    );
  if (number > MOST_PER_EXERCISE)
    throw new Refusal(`${who} handed this in ${MOST_PER_EXERCISE} times, which is the limit.`, 'conflict');
  const limit = assignment.attempts;
  if (limit === null || number <= limit) return;

  const { attempts = [] } =
    (await markFor(trx, course, assignment, student)).exercises.find((one) => one.slug === slug) ?? {};
  const used = attempts.filter(({ barred, via }) => !barred && via !== 'staff');
  if (used.length < limit) return;
  const words = `${who} used all of your attempts at this: the limit is ${limit}.`;
  if (used.every(({ status }) => status !== null)) throw new Refusal(words, 'conflict');
  throw new StillGrading(
    `${words} One is still being graded. If it cannot be run, it costs nothing, and you can send this again.`,
    'conflict',
  );
}

/** Staff hand in for a student, as of a stated wall-clock time. */
export function handInFor(
  store: Store,
  actor: Member,
  to: Destination,
  contents: string | Uint8Array,
  time: string,
  reason: string,
): Promise<SavedSubmission> {
  const moment = momentOf(time, to.course.zone);
  if (moment > Date.now()) throw new Refusal('That time is still to come.');
  const delivery: Delivery = { via: 'staff', receivedAt: instant(), handedInAt: new Date(moment).toISOString() };
  const what = `Handed in ${to.slug}, as of ${deadlineText(time, to.course.zone)}`;
  const about = { assignmentId: to.assignment.id, memberId: to.student.id, reason };
  return saveSubmission(store, to, contents, delivery, (trx) => recordHistory(trx, actor, what, about));
}

/** Stores a submission and its job in one transaction, unless it repeats one. `beforehand` runs in that too, and may refuse it. */
export async function saveSubmission(
  store: Store,
  to: Destination,
  contents: string | Uint8Array,
  delivery: Delivery,
  beforehand?: (trx: Db, number: number, author: Member) => Promise<void>,
): Promise<SavedSubmission> {
  const { assignment, student, slug } = to;
  if (!assignment.exercises.some((exercise) => exercise.slug === slug))
    throw new Refusal(`"${assignment.title}" has no exercise named "${slug}".`);
  const source = checkedSource(slug, contents);
  const { via, receivedAt, firstSentAt, sendKey = null, flaggedLate = 0 } = delivery;
  const hash = sha256(source);

  return store.write(async (trx) => {
    // SQLite has only one writer anyway.
    if (store.engine === 'postgres') await awaitTurn(trx, to);
    const author = await authorOf(trx, assignment, student);
    const place = { assignmentId: assignment.id, memberId: author.id, slug };
    const variant = delivery.variant ?? variantOfStudent(assignment, author);
    const earlier = await trx
      .selectFrom('submissions')
      .select(['id', 'number', 'hash', 'handedInAt', 'sendKey', 'variant', 'flaggedLate'])
      .where((row) => row.and(place))
      // Staff may date a hand-in earlier than one that was stored before it.
      .orderBy('handedInAt', 'desc')
      .orderBy('number', 'desc')
      .execute();
    const isOvertaken = earlier.some((other) => firstSentAt && other.handedInAt > firstSentAt);
    const handedInAt = delivery.handedInAt ?? (isOvertaken ? undefined : firstSentAt) ?? receivedAt;
    const repeated = earlier.find(
      (other, n) =>
        other.hash === hash &&
        other.variant === variant &&
        other.flaggedLate === flaggedLate &&
        ((sendKey !== null && other.sendKey === sendKey) ||
          (via === 'staff' ? other.handedInAt === handedInAt : n === 0)),
    );
    if (repeated)
      return { id: repeated.id, number: repeated.number, hash, handedInAt: repeated.handedInAt, repeat: true };

    const receipt = { id: newId(), number: Math.max(0, ...earlier.map(({ number }) => number)) + 1, hash, handedInAt };
    await beforehand?.(trx, receipt.number, author);
    await trx
      .insertInto('submissions')
      .values({
        ...receipt,
        ...place,
        sendKey,
        receivedAt,
        via,
        flaggedLate,
        variant,
        edition: editionOf(assignment, slug),
        source,
      })
      .execute();
    if (author.id !== student.id && (via === 'browser' || via === 'command'))
      await trx.insertInto('senders').values({ submissionId: receipt.id, memberId: student.id }).execute();
    await addJobs(store, trx, [receipt.id], 'results');
    return { ...receipt, repeat: false };
  });
}

/** One author's sends take turns, on whichever machines they arrive. A team's also take turns with changes to the teams. */
async function awaitTurn(trx: Db, { assignment, student }: Destination): Promise<void> {
  if (assignment.teamSize > 1) await holdCourse(trx, assignment.courseId);
  else await trx.selectFrom('members').select('id').where('id', '=', student.id).forNoKeyUpdate().execute();
}

export type GradedSubmission = NonNullable<Awaited<ReturnType<typeof submissionWithId>>>;

export async function submissionWithId(db: Db, courseId: string, id: string) {
  const row = await db
    .selectFrom('submissions')
    .innerJoin('assignments', 'assignments.id', 'assignmentId')
    .leftJoin('results', 'submissionId', 'submissions.id')
    .selectAll('submissions')
    .select(['report', 'graderVersion'])
    .where('submissions.id', '=', id)
    .where('courseId', '=', courseId)
    .executeTakeFirst();
  return row && { ...row, report: row.report ? (JSON.parse(row.report) as Report) : undefined };
}

export async function sourceOf(db: Db, id: string): Promise<string> {
  return (await db.selectFrom('submissions').select('source').where('id', '=', id).executeTakeFirstOrThrow()).source;
}

/** For a submission that has been graded. */
export async function reportOf(db: Db, id: string): Promise<Report> {
  const result = db.selectFrom('results').select('report').where('submissionId', '=', id);
  return JSON.parse((await result.executeTakeFirstOrThrow()).report);
}

/** The hash of the latest submission of a student, or of their team, by exercise. */
export async function latestHashes(db: Db, assignment: Assignment, student: Member): Promise<Map<string, string>> {
  const rows = await db
    .selectFrom('submissions')
    .select(['slug', 'hash'])
    .where('assignmentId', '=', assignment.id)
    .where('memberId', '=', (await authorOf(db, assignment, student)).id)
    .orderBy('handedInAt')
    .orderBy('number')
    .execute();
  return new Map(rows.map(({ slug, hash }) => [slug, hash]));
}
