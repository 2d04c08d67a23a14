import { type Db, instant, type Member, type RegradeRequest, type Submission } from '../database/index.ts';
import { Refusal } from '../text/refusal.ts';
import type { Assignment } from './assignments.ts';
import { recordHistory } from './history.ts';

export async function askForRegrade(
  db: Db,
  { released }: Assignment,
  submissionId: string,
  question: string,
): Promise<void> {
  if (!released) throw new Refusal('You can ask for a regrade once marks are released.', 'conflict');
  const request = { submissionId, question, askedAt: instant(), answer: null, answeredBy: null };
  const asked = await db
    .insertInto('requests')
    .values(request)
    .onConflict((clash) => clash.doNothing())
    .returning('askedAt')
    .executeTakeFirst();
  if (!asked) throw new Refusal('A regrade of this submission has already been asked for.', 'conflict');
}

export function answerRequest(
  db: Db,
  actor: Member,
  { id, assignmentId, memberId }: Omit<Submission, 'source'>,
  answer: string,
): Promise<void> {
  return db.transaction().execute(async (trx) => {
    const answered = await trx
      .updateTable('requests')
      .set({ answer, answeredBy: actor.name })
      .where('submissionId', '=', id)
      .where('answer', 'is', null)
      .returning('askedAt')
      .executeTakeFirst();
    if (!answered) throw new Refusal('This request has already been answered. Reload the page to see how.', 'conflict');
    await recordHistory(trx, actor, 'Answered a request for a regrade', { assignmentId, memberId, reason: answer });
  });
}

export function requestAbout(db: Db, submissionId: string): Promise<RegradeRequest | undefined> {
  return db.selectFrom('requests').selectAll().where('submissionId', '=', submissionId).executeTakeFirst();
}

/** One who has left a team may still read its earlier work, but not what their teammates have asked about it since. */
export const isAskedAfter = (askedAt: string | null | undefined, leftAt: string | null | undefined) =>
  Boolean(askedAt && leftAt && askedAt > leftAt);

/** Those about a student's own submissions. A team that takes the work over does not get them, since they may be private. */
export function ownRequests(db: Db, { id }: Assignment, student: Member) {
  return db
    .selectFrom('requests')
    .innerJoin('submissions', 'submissions.id', 'submissionId')
    .select(['id', 'slug', 'number', 'answer'])
    .where((row) => row.and({ assignmentId: id, memberId: student.id }))
    .orderBy('askedAt')
    .execute();
}

export function openRequests(db: Db, courseId: string) {
  return db
    .selectFrom('requests')
    .innerJoin('submissions', 'submissions.id', 'submissionId')
    .innerJoin('members', 'members.id', 'memberId')
    .select(['submissionId', 'name', 'slug', 'question'])
    .where('courseId', '=', courseId)
    .where('answer', 'is', null)
    .orderBy('askedAt')
    .execute();
}
