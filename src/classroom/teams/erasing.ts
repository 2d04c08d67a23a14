import type { Db, Member } from '../../database/index.ts';
import { recordHistory } from '../history.ts';
import { teamOf } from './teams.ts';

/** Call this before a student is erased. Their teammates keep the team's work and its deadline, and a team of one goes. */
export async function provideForTeams(trx: Db, actor: Member, student: Member): Promise<void> {
  const extensions = trx.selectFrom('exceptions').where('extendedTo', 'is not', null);
  const theirs = await extensions.select(['assignmentId', 'extendedTo']).where('memberId', '=', student.id).execute();
  for (const { assignmentId, extendedTo } of theirs) {
    for (const { id: memberId } of (await teamOf(trx, { id: assignmentId }, student))?.members ?? []) {
      const about = { assignmentId, memberId };
      const asLate = extensions.where((row) => row.and(about)).where('extendedTo', '>=', extendedTo);
      if (await asLate.select('memberId').executeTakeFirst()) continue;
      await trx
        .insertInto('exceptions')
        .values({ ...about, extendedTo, excused: 0 })
        .onConflict((clash) => clash.columns(['assignmentId', 'memberId']).doUpdateSet({ extendedTo }))
        .execute();
      await recordHistory(trx, actor, 'Kept the extension of a teammate who was erased', about);
    }
  }

  const places = trx.selectFrom('teamPlaces').select('teamId');
  // Someone who left before anything was handed in has no work to keep there.
  const sharedWithOthers = places
    .leftJoin('submissions', 'submissions.memberId', 'teamId')
    .where('teamPlaces.memberId', '!=', student.id)
    .where((row) => row.or([row('leftAt', 'is', null), row('receivedAt', '<=', row.ref('leftAt'))]));
  const theirsAlone = trx
    .selectFrom('members')
    .select('accountId')
    .where('id', 'in', places.where('memberId', '=', student.id))
    .where('id', 'not in', sharedWithOthers);
  await trx.deleteFrom('accounts').where('id', 'in', theirsAlone).execute();
}
