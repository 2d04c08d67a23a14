import type { Course, Db } from '../../database/index.ts';
import { counted } from '../../text/words.ts';
import { type Quiz, wasEverReleased } from '../assignments.ts';
import { classMarks, type StudentMark } from '../marks.ts';
import { canStillSit } from './extending-sittings.ts';

/** Whether a change does something to one student, told from their mark before it and after. */
type Effect = (was: StudentMark, is: StudentMark) => unknown;

const hasNoWindow = ({ mark: { sitting, allowance } }: StudentMark) =>
  !sitting && allowance && allowance.closesAt <= allowance.opensAt;

const shutsOut: Effect = (was, is) => !hasNoWindow(was) && hasNoWindow(is);
const letsIn: Effect = (was, is) => !canStillSit(was) && canStillSit(is);

const cutsShort: Effect = ({ mark: { sitting } }, is) =>
  sitting && !sitting.isOver && Number(is.mark.sitting?.endsAt) < sitting.endsAt;

const voidsFactor: Effect = ({ mark: was }, { mark: is }) =>
  !was.sitting && is.exception?.timeFactor && was.allowance?.limit !== Infinity && is.allowance?.limit === Infinity;

/** Time that staff give is stored as an addition to the usual end, so it moves with that. */
const movesGivenEnd: Effect = ({ mark: was }, { mark: is }) =>
  was.sitting?.givenSeconds &&
  was.sitting.givenSeconds === is.sitting?.givenSeconds &&
  was.allowance?.extra === is.allowance?.extra &&
  !is.sitting.isOver &&
  is.sitting.endsAt > was.sitting.endsAt;

/** What a change of times does to students, beyond any marks that it changes. */
export async function timeWarnings(trx: Db, course: Course, quiz: Quiz, before: StudentMark[]): Promise<string[]> {
  const after = await classMarks(trx, course, quiz, { students: before.map(({ student }) => student) });
  const warning = (effect: Effect, words: (students: string) => string) => {
    const { length } = before.filter((was, n) => effect(was, after[n]));
    return length > 0 ? [words(counted(length, 'student'))] : [];
  };
  const seenKeys = warning(
    letsIn,
    (students) => `This lets ${students} answer after the release. Anyone who has sat may have seen their solutions.`,
  );
  return [
    ...warning(
      shutsOut,
      (students) => `For ${students} with a window of their own, the quiz would close before it opens.`,
    ),
    ...warning(
      voidsFactor,
      (students) => `With no time limit, the factor of ${students} gives no extra time. Give extra minutes instead.`,
    ),
    ...warning(
      movesGivenEnd,
      (students) => `This also moves the end for ${students} whose sitting you have reopened or added time to.`,
    ),
    ...warning(cutsShort, (students) => `This takes time from ${students} now sitting.`),
    ...((await wasEverReleased(trx, quiz)) ? seenKeys : []),
  ];
}
