import type { Db } from '../../database/index.ts';
import { counted } from '../../text/words.ts';
import { type Actor, recordHistory } from '../history.ts';
import type { StudentMark } from '../marks.ts';
import { MINUTE, timeUpAt } from './clock.ts';

/** Adds time to each sitting that is running, and reopens each that has ended for that long from now. */
export async function giveTime(trx: Db, actor: Actor, marks: StudentMark[], minutes: number, reason: string) {
  for (const { mark } of marks) {
    const { sitting, allowance } = mark;
    if (!sitting || !allowance) continue;
    const endsAt = Math.max(sitting.endsAt, Date.now()) + MINUTE * minutes;
    const givenSeconds = sitting.givenSeconds + Math.ceil((endsAt - timeUpAt(allowance, sitting)) / 1000);
    await trx.updateTable('sittings').set({ givenSeconds, finishedAt: null }).where('id', '=', sitting.id).execute();
    const length = counted(minutes, 'minute');
    const what = sitting.isOver ? `Reopened the sitting for ${length}` : `Added ${length} to the sitting`;
    await recordHistory(trx, actor, what, { assignmentId: sitting.assignmentId, memberId: sitting.memberId, reason });
  }
}

/** Whether they are sitting now, or could still start. */
export function canStillSit({ mark: { state, sitting, allowance } }: StudentMark): boolean {
  if (sitting) return !sitting.isOver;
  return state !== 'excused' && allowance !== undefined && Date.now() < allowance.closesAt;
}
