import {
  type AssignmentRow,
  type Course,
  type Db,
  instant,
  inTransaction,
  type Member,
  newId,
} from '../database/index.ts';
import { EXERCISES } from '../kinds/index.ts';
import { Refusal } from '../text/refusal.ts';
import { checkEditionsKept } from './editions.ts';
import { secret } from './hashes.ts';
import { type Actor, recordHistory } from './history.ts';
import type { Plan } from './plan.ts';
import { deadlineText, momentOf } from './time.ts';

export interface QuizTerms {
  /** The kinds of problem, of which each student is asked one question each. */
  problems: string[];
  /** An exercise. Each student is also asked about their own answer to it. */
  ownWork?: string;
  points: number;
  /** The time limit. Null leaves only the window. */
  minutes: number | null;
}

export type Assignment = Omit<AssignmentRow, keyof Plan | 'quiz'> & Plan & { teamSize: number; quiz?: QuizTerms };

/** An assignment that is sat, and not handed in. It has no exercises, and `dueAt` closes its window. */
export type Quiz = Assignment & { quiz: QuizTerms; dueAt: string };

export const isQuiz = (assignment: Assignment): assignment is Quiz => assignment.quiz !== undefined;

/** What an instructor chooses. Terms that say nothing of teams leave them as they are. */
export type Terms = Pick<
  Assignment,
  'title' | 'exercises' | 'rubric' | 'opensAt' | 'dueAt' | 'lateDays' | 'latePercent' | 'attempts' | 'counts' | 'quiz'
> &
  Partial<Pick<Assignment, 'teamSize' | 'studentsChoose'>>;

const TERM_NAMES: Record<keyof Terms, string> = {
  title: 'title',
  exercises: 'exercises and points',
  rubric: 'rubric',
  opensAt: 'opening time',
  dueAt: 'deadline',
  lateDays: 'late days',
  latePercent: 'late penalty',
  attempts: 'attempt limit',
  counts: 'attempt that counts',
  quiz: 'questions, points or time limit',
  teamSize: 'team size',
  studentsChoose: 'way in which teams are made',
};

const TERM_FIELDS = Object.keys(TERM_NAMES) as (keyof Terms)[];

/** Just the terms, in one order, so that two sets can be compared. */
export const termsOf = (terms: Terms) => TERM_FIELDS.map((field) => terms[field]);

const parsed = (row: AssignmentRow): Assignment => ({
  ...row,
  exercises: JSON.parse(row.exercises),
  rubric: JSON.parse(row.rubric),
  quiz: row.quiz ? JSON.parse(row.quiz) : undefined,
});

export function rowOf<Some extends Terms>({ exercises, rubric, quiz, ...rest }: Some) {
  const texts = { exercises: JSON.stringify(exercises), rubric: JSON.stringify(rubric) };
  return { ...rest, ...texts, quiz: quiz ? JSON.stringify(quiz) : null };
}

const selectAssignments = (db: Db, courseId: string) =>
  db.selectFrom('assignments').selectAll().where('courseId', '=', courseId);

/** By deadline, and then in the order that they were made. */
export async function assignmentsOf(db: Db, courseId: string): Promise<Assignment[]> {
  const rows = await selectAssignments(db, courseId).orderBy('createdAt').execute();
  return rows.map(parsed).sort((a, b) => (a.dueAt ?? '9').localeCompare(b.dueAt ?? '9'));
}

export async function assignmentWithId(db: Db, courseId: string, id: string): Promise<Assignment | undefined> {
  const row = await selectAssignments(db, courseId).where('id', '=', id).executeTakeFirst();
  return row && parsed(row);
}

/** The assignment as this transaction finds it, which may be later than the request did. */
export async function reread(trx: Db, { courseId, id }: Assignment): Promise<Assignment> {
  const assignment = await assignmentWithId(trx, courseId, id);
  if (!assignment) throw new Refusal('This assignment has been deleted.', 'missing');
  return assignment;
}

export function isOpen({ opensAt }: Assignment, { zone }: Course): boolean {
  return opensAt === null || momentOf(opensAt, zone) <= Date.now();
}

/** Whether students can see that it has been set. They must know of a quiz before it opens. */
export const isListed = (assignment: Assignment, course: Course) => isQuiz(assignment) || isOpen(assignment, course);

function checked(terms: Terms): Terms {
  const { exercises, rubric, opensAt, dueAt } = terms;
  const unknown = exercises.find(({ slug }) => !EXERCISES.some((exercise) => exercise.slug === slug));
  if (unknown) throw new Refusal(`There is no exercise named "${unknown.slug}".`);
  if (exercises.length === 0 && !terms.quiz) throw new Refusal('Choose at least one exercise.');
  if (opensAt && dueAt && dueAt <= opensAt) throw new Refusal('The deadline must come after the opening time.');
  if (new Set(rubric.map(({ title }) => title)).size < rubric.length)
    throw new Refusal('Two criteria of the rubric have the same name.');
  return { ...terms, rubric: terms.quiz ? [] : rubric };
}

/** A plan that was published before the assignment was made brings its own key and seed. */
export function createAssignment(db: Db, actor: Actor, terms: Terms & Partial<Plan>): Promise<Assignment> {
  const assignment: Assignment = {
    key: secret(9),
    seed: secret(),
    ...checked(terms),
    teamSize: terms.teamSize ?? 1,
    studentsChoose: terms.studentsChoose ?? ((terms.teamSize ?? 1) > 1 ? 1 : 0),
    id: newId(),
    courseId: actor.courseId,
    extendedTo: null,
    released: 0,
    createdAt: instant(),
  };
  return db.transaction().execute(async (trx) => {
    await trx.insertInto('assignments').values(rowOf(assignment)).execute();
    await recordHistory(trx, actor, 'Made the assignment', { assignmentId: assignment.id });
    return assignment;
  });
}

export const withTeamsAsIn = (was: Assignment, terms: Terms): Terms => ({
  ...terms,
  teamSize: terms.teamSize ?? was.teamSize,
  studentsChoose: terms.studentsChoose ?? was.studentsChoose,
});

export async function changeAssignment(db: Db, actor: Actor, was: Assignment, wanted: Terms): Promise<void> {
  const terms = checked(withTeamsAsIn(was, wanted));
  const fields = TERM_FIELDS.filter((field) => JSON.stringify(was[field]) !== JSON.stringify(terms[field]));
  if (fields.length === 0) return;
  const changes = fields.map((field) =>
    field === 'exercises' || field === 'rubric' || field === 'quiz' || field === 'studentsChoose'
      ? `the ${TERM_NAMES[field]}`
      : `the ${TERM_NAMES[field]} from ${was[field] ?? 'none'} to ${terms[field] ?? 'none'}`,
  );
  await inTransaction(db, async (trx) => {
    await checkEditionsKept(trx, was.id, terms);
    await trx.updateTable('assignments').set(rowOf(terms)).where('id', '=', was.id).execute();
    await recordHistory(trx, actor, `Changed ${changes.join('; ')}`, { assignmentId: was.id });
  });
}

export function deleteAssignment(db: Db, actor: Member, { id, title }: Assignment): Promise<void> {
  return db.transaction().execute(async (trx) => {
    if (await trx.selectFrom('submissions').select('id').where('assignmentId', '=', id).executeTakeFirst())
      throw new Refusal('Work has been handed in for this assignment, so it cannot be deleted.', 'conflict');
    const sittings = trx.selectFrom('sittings').innerJoin('members', 'members.id', 'memberId').select('role');
    if (await sittings.where('assignmentId', '=', id).where('role', '=', 'student').executeTakeFirst())
      throw new Refusal('A student has started this quiz, so it cannot be deleted.', 'conflict');
    const teams = trx.selectFrom('teams').innerJoin('members', 'members.id', 'teams.id').where('assignmentId', '=', id);
    await trx.deleteFrom('accounts').where('id', 'in', teams.select('accountId')).execute();
    await trx.deleteFrom('assignments').where('id', '=', id).execute();
    await recordHistory(trx, actor, `Deleted the assignment "${title}"`);
  });
}

export function checkExtension({ dueAt }: Assignment, { zone }: Course, extendedTo: string | null): void {
  if (extendedTo && !dueAt) throw new Refusal('This assignment has no deadline to extend.');
  if (extendedTo && dueAt && extendedTo <= dueAt)
    throw new Refusal(`An extension must be later than the deadline, ${deadlineText(dueAt, zone)}.`);
}

export async function extendForAll(
  trx: Db,
  actor: Member,
  course: Course,
  assignment: Assignment,
  extendedTo: string | null,
  reason: string,
): Promise<void> {
  if (extendedTo === assignment.extendedTo) return;
  checkExtension(assignment, course, extendedTo);
  await trx.updateTable('assignments').set({ extendedTo }).where('id', '=', assignment.id).execute();
  const what = extendedTo
    ? `Extended for everyone, to ${deadlineText(extendedTo, course.zone)}`
    : "Took back everyone's extension";
  await recordHistory(trx, actor, what, { assignmentId: assignment.id, reason });
}

const RELEASED = 'Released the marks';

/** Whether students may have seen their marks, even if those are now hidden again. */
export async function wasEverReleased(db: Db, { id, released }: Assignment): Promise<boolean> {
  const releases = db
    .selectFrom('history')
    .select('at')
    .where((row) => row.and({ assignmentId: id, what: RELEASED }));
  return released === 1 || (await releases.executeTakeFirst()) !== undefined;
}

export function setReleased(db: Db, actor: Member, { id }: Assignment, released: boolean): Promise<void> {
  const change = { released: released ? 1 : 0 } as const;
  return db.transaction().execute(async (trx) => {
    await trx.updateTable('assignments').set(change).where('id', '=', id).execute();
    await recordHistory(trx, actor, released ? RELEASED : 'Hid the marks again', { assignmentId: id });
  });
}
