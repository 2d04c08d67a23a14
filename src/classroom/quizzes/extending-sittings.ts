import type { Course, Db } from '../../database/index.ts';
import { counted } from '../../text/words.ts';
import type { Quiz } from '../assignments.ts';
import { type Actor, recordHistory } from '../history.ts';
import { classMarks, type StudentMark } from '../marks.ts';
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

/** What a change of times does to students, beyond any marks that it changes. */
export async function timeWarnings(trx: Db, course: Course, quiz: Quiz, before: StudentMark[]): Promise<string[]> {
  const after = await classMarks(trx, course, quiz, { students: before.map(({ student }) => student) });
  const count = (test: (was: StudentMark, is: StudentMark) => unknown) =>
    before.filter((was, n) => test(was, after[n])).length;
  const cutShort = count(
    ({ mark: { sitting } }, is) => sitting && !sitting.isOver && Number(is.mark.sitting?.endsAt) < sitting.endsAt,
  );
  const letIn = quiz.released ? count((was, is) => !canStillSit(was) && canStillSit(is)) : 0;
  return [
    cutShort > 0 && `This takes time from ${counted(cutShort, 'student')} now sitting.`,
    letIn > 0 &&
      `This lets ${counted(letIn, 'student')} answer after the release. Anyone who has sat may have seen their solutions.`,
  ].filter((warning) => typeof warning === 'string');
}
