import type { Course, Db, Member, Store } from '../database/index.ts';
import { Refusal } from '../text/refusal.ts';
import { exportComments } from './comments.ts';
import { connectedAccounts, deleteUnusedAccounts } from './connections.ts';
import { courseWithId } from './courses.ts';
import { exportConsents } from './gallery/consents.ts';
import { historyOf, recordHistory } from './history.ts';
import { exportLinked, forgetUnmatched } from './linked-data.ts';
import { exportSittings } from './quizzes/export.ts';
import { exportReadings } from './readings/progress.ts';
import { isAskedAfter } from './regrade-requests.ts';
import { provideForTeams } from './teams/erasing.ts';
import { submissionIdsOf } from './teams/teams.ts';

/** All that a course holds about one student. */
export async function exportStudent(db: Db, member: Member) {
  const { id, courseId, name, studentId, email, section } = member;
  const { sittings, withheld } = await exportSittings(db, (await courseWithId(db, courseId)) as Course, member);
  const submissions = await db
    .selectFrom('submissions')
    .innerJoin('assignments', 'assignments.id', 'assignmentId')
    .leftJoin('results', 'results.submissionId', 'submissions.id')
    .leftJoin('requests', 'requests.submissionId', 'submissions.id')
    .select([
      'title as assignment',
      'slug',
      'number',
      'hash',
      'receivedAt',
      'handedInAt',
      'via',
      'source',
      'report',
      'question',
      'answer',
      'askedAt',
      'memberId',
    ])
    .where('submissions.id', 'in', submissionIdsOf(db, id))
    .orderBy('receivedAt')
    .execute();
  const places = db.selectFrom('teamPlaces').where('teamPlaces.memberId', '=', id);
  const teams = await places
    .innerJoin('members', 'members.id', 'teamId')
    .innerJoin('assignments', 'assignments.id', 'assignmentId')
    .select(['title as assignment', 'name', 'leftAt'])
    .execute();
  const stays = await places.select(['teamId', 'leftAt']).execute();
  const isWithheld = (authorId: string, askedAt: string | null) => {
    const onTeam = stays.filter(({ teamId }) => teamId === authorId);
    return onTeam.length > 0 && onTeam.every(({ leftAt }) => isAskedAfter(askedAt, leftAt));
  };
  const ownTeams = places.select('teamId').where('leftAt', 'is', null);
  const rubricMarks = await db
    .selectFrom('rubricMarks')
    .innerJoin('assignments', 'assignments.id', 'assignmentId')
    .select(['title as assignment', 'scores', 'comment', 'marker', 'markedAt'])
    .where((row) => row.or([row('memberId', '=', id), row('memberId', 'in', ownTeams)]))
    .execute();
  const exceptions = await db
    .selectFrom('exceptions')
    .innerJoin('assignments', 'assignments.id', 'assignmentId')
    .select(['title as assignment', 'exceptions.extendedTo', 'excused', 'override', 'adjustment'])
    .select(['assignmentId', 'exceptions.opensAt', 'extraMinutes', 'timeFactor'])
    .where('memberId', '=', id)
    .execute();
  return {
    student: { name, studentId, email, section },
    schoolSignIns: (await connectedAccounts(db, { id, courseId })).map(({ name, email }) => ({ name, email })),
    submissions: submissions.map(({ memberId, askedAt, ...submission }) => ({
      ...submission,
      report: JSON.parse(submission.report ?? 'null'),
      ...(isWithheld(memberId, askedAt) && { question: null, answer: null }),
    })),
    rubricMarks: rubricMarks.map((mark) => ({ ...mark, scores: JSON.parse(mark.scores) })),
    comments: await exportComments(db, id),
    exceptions: exceptions.map(({ assignmentId, ...rest }) =>
      withheld.has(assignmentId) && rest.override !== null ? { ...rest, override: 'withheld' } : rest,
    ),
    teams,
    gallery: await exportConsents(db, id),
    quizzes: sittings,
    readings: await exportReadings(db, id),
    linkedLms: await exportLinked(db, id),
    fromLms: await exportCollected(db, id),
    // An entry or its reason may give a quiz's mark away.
    history: (await historyOf(db, courseId, { memberId: id })).map(({ assignmentId, ...entry }) =>
      withheld.has(assignmentId) ? { ...entry, what: 'withheld', reason: 'withheld' } : entry,
    ),
  };
}

/** What came from an LMS about one student, and what markers decided about it. */
async function exportCollected(db: Db, memberId: string) {
  const handIns = await db
    .selectFrom('handIns')
    .innerJoin('assignments', 'assignments.id', 'assignmentId')
    .select(['assignmentId', 'title', 'lmsId', 'work', 'written'])
    .where('memberId', '=', memberId)
    .execute();
  const decisions = await db.selectFrom('decisions').selectAll().where('memberId', '=', memberId).execute();
  return handIns.map(({ assignmentId, title, lmsId, work, written }) => ({
    assignment: title,
    lmsId,
    work: JSON.parse(work ?? 'null'),
    marksWritten: JSON.parse(written),
    opinions: decisions.flatMap((row) => (row.assignmentId === assignmentId ? JSON.parse(row.decision) : [])),
  }));
}

/** Deletes a student, and all their work, marks and history in this course. It cannot be undone. */
export async function eraseStudent(store: Store, actor: Member, member: Member): Promise<void> {
  if (member.role !== 'student')
    throw new Refusal('Only a student can be erased. Staff can be taken out of the course.');
  await store.db.transaction().execute(async (trx) => {
    await provideForTeams(trx, actor, member);
    const connected = await connectedAccounts(trx, member);
    await trx.deleteFrom('accounts').where('id', '=', member.accountId).execute();
    // The account that single sign-on made for them goes too, unless another course still has them.
    await deleteUnusedAccounts(
      trx,
      connected.map(({ id }) => id),
    );
    // An LMS's gradebook or a stray file may name a student anywhere, so the course's copies are deleted whole.
    const assignments = trx.selectFrom('assignments').select('id').where('courseId', '=', actor.courseId);
    await trx.deleteFrom('collections').where('assignmentId', 'in', assignments).execute();
    await forgetUnmatched(trx, actor.courseId);
    await recordHistory(trx, actor, 'Erased a student, and all their work');
  });
  await store.scrub();
}
