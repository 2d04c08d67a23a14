import { type Db, type Member, newId, type Store, type Submission } from '../../database/index.ts';
import type { Assignment } from '../assignments.ts';
import { addComments, commentsOn } from '../comments.ts';
import { addJobs } from '../queue/jobs.ts';

/**
 * Gives a team that has no work all that a student handed in alone, with its times, results and rubric mark. A submission
 * never changes, so these are copies, and the student keeps the originals.
 */
export async function adoptWork(store: Store, trx: Db, assignment: Assignment, student: Member, team: Member) {
  const whose = { assignmentId: assignment.id, memberId: student.id };
  const originals = await trx
    .selectFrom('submissions')
    .selectAll()
    .where((row) => row.and(whose))
    .execute();
  const copyIds = new Map(originals.map(({ id }) => [id, newId()]));
  const copyOf = (id: string) => copyIds.get(id) ?? id;
  const copiesOf = (seen: string | null) => seen?.split(' ').map(copyOf).join(' ') ?? null;

  for (const original of originals) {
    const submissionId = copyOf(original.id);
    await trx
      .insertInto('submissions')
      .values({ ...original, id: submissionId, memberId: team.id })
      .execute();
    if (original.via === 'browser' || original.via === 'command')
      await trx.insertInto('senders').values({ submissionId, memberId: student.id }).execute();
    await addComments(trx, submissionId, await commentsOn(trx, original.id));
    for (const table of ['results', 'proposals'] as const) {
      const result = await trx.selectFrom(table).selectAll().where('submissionId', '=', original.id).executeTakeFirst();
      if (result)
        await trx
          .insertInto(table)
          .values({ ...result, submissionId })
          .execute();
    }
    for (const { target } of await trx
      .selectFrom('jobs')
      .select('target')
      .where('submissionId', '=', original.id)
      .execute())
      await addJobs(store, trx, [submissionId], target);
  }

  const marks = trx.selectFrom('rubricMarks').where((row) => row.and(whose));
  for (const mark of await marks.selectAll().execute()) {
    const copy = { ...mark, memberId: team.id, submissionId: copyOf(mark.submissionId), seen: copiesOf(mark.seen) };
    await trx
      .insertInto('rubricMarks')
      .values({ ...copy, judged: copiesOf(mark.judged) })
      .execute();
  }
  const takedowns = trx.selectFrom('takedowns').where((row) => row.and(whose));
  for (const takedown of await takedowns.selectAll().execute())
    await trx
      .insertInto('takedowns')
      .values({ ...takedown, memberId: team.id })
      .execute();
  // Whoever gave an override has seen the copies, if they saw the originals.
  const exceptions = trx.selectFrom('exceptions').where((row) => row.and(whose));
  const { seen } = (await exceptions.select('seen').executeTakeFirst()) ?? {};
  if (seen)
    await trx
      .updateTable('exceptions')
      .set({ seen: `${seen} ${copiesOf(seen)}` })
      .where((row) => row.and(whose))
      .execute();
  await trx.updateTable('members').set({ variantId: student.variantId }).where('id', '=', team.id).execute();
  // Those who have left had no part in this work, though it is dated from before they left.
  await trx.deleteFrom('teamPlaces').where('teamId', '=', team.id).where('leftAt', 'is not', null).execute();
}

/** The ids of the copies that teams have taken over of a student's own submission. */
export async function adoptedCopiesOf(db: Db, original: Submission): Promise<string[]> {
  const { assignmentId, memberId, slug, number, hash, receivedAt } = original;
  const copies = await db
    .selectFrom('submissions')
    .select('id')
    .where((row) => row.and({ assignmentId, slug, number, hash, receivedAt }))
    .where('memberId', 'in', db.selectFrom('teamPlaces').select('teamId').where('memberId', '=', memberId))
    .execute();
  return copies.map(({ id }) => id);
}
