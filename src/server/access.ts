// Who may call a route. Each rule also finds the things that the route's path names, and gives the handler only those.
import type { Context } from 'hono';
import { getCookie } from 'hono/cookie';
import {
  type Assignment,
  assignmentWithId,
  courseWithId,
  everOn,
  type GradedSubmission,
  isListed,
  isQuiz,
  membershipsOf,
  memberWithId,
  type Quiz,
  readingWithId,
  submissionWithId,
  teamWithId,
} from '../classroom/index.ts';
import type { Account, Course, Db, Member, Reading, Store } from '../database/index.ts';
import { Refusal } from '../text/refusal.ts';
import type { BuiltPage } from './site.ts';
import type { SingleSignOn } from './sso.ts';

export const SESSION_COOKIE = 'jointwise';

export interface Services {
  store: Store;
  sso: SingleSignOn | undefined;
  shell(): BuiltPage;
  pageAt(path: string): BuiltPage | undefined;
}

/** A request, with whoever is signed in. */
export interface Visit extends Services {
  c: Context;
  db: Db;
  visitor: Account | undefined;
}

export type SignedInVisit = Visit & { account: Account };
/** `me` is the visitor's own place in the course. */
export type CourseVisit = SignedInVisit & { course: Course; me: Member };
export type AssignmentVisit = CourseVisit & { assignment: Assignment };
export type QuizVisit = AssignmentVisit & { assignment: Quiz };
export type ReadingVisit = CourseVisit & { reading: Reading };
export type StudentVisit = AssignmentVisit & { member: Member };
/** For a team's work, `author` is the team, and `member` is the visitor or else another of its students. */
/** `leftAt` is set for a student who has left the team whose work it is. */
export type SubmissionVisit = StudentVisit & { submission: GradedSubmission; author: Member; leftAt?: string | null };

/** It throws unless the visitor may go on. */
export type AccessRule<Admitted> = (visit: Visit) => Promise<Admitted>;

export class NotSignedIn extends Error {}

export function sessionOf(c: Context): string | undefined {
  return /^Bearer (\S+)$/.exec(c.req.header('Authorization') ?? '')?.[1] ?? getCookie(c, SESSION_COOKIE);
}

export const anyone: AccessRule<Visit> = async (visit) => visit;

export const signedIn: AccessRule<SignedInVisit> = async (visit) => {
  if (!visit.visitor) throw new NotSignedIn();
  return { ...visit, account: visit.visitor };
};

export const serverOwner: AccessRule<SignedInVisit> = async (visit) => {
  const admitted = await signedIn(visit);
  if (!admitted.account.owner) throw new Refusal('Only the person who runs this server can do that.', 'forbidden');
  return admitted;
};

const GROUPS = {
  member: { roles: ['student', 'assistant', 'instructor'], words: 'a member' },
  student: { roles: ['student'], words: 'a student' },
  staff: { roles: ['assistant', 'instructor'], words: 'the staff' },
  instructor: { roles: ['instructor'], words: 'an instructor' },
};
type Group = keyof typeof GROUPS;

/** For a path with `:course`. The rules below add `:assignment`, `:member`, both of those, or `:submission`. */
export const inCourse =
  (group: Group): AccessRule<CourseVisit> =>
  async (visit) => {
    const admitted = await signedIn(visit);
    const [me = missing()] = await membershipsOf(visit.db, admitted.account, idIn(visit, 'course'));
    const { roles, words } = GROUPS[group];
    if (!roles.includes(me.role)) throw new Refusal(`Only ${words} of this course can do that.`, 'forbidden');
    return { ...admitted, me, course: (await courseWithId(visit.db, me.courseId)) ?? missing() };
  };

export const inAssignment = (group: Group) => async (visit: Visit) =>
  withAssignment(await inCourse(group)(visit), idIn(visit, 'assignment'));

export const aboutMember = (group: Group) => async (visit: Visit) =>
  withMember(await inCourse(group)(visit), idIn(visit, 'member'));

export const aboutStudent = (group: Group) => async (visit: Visit) =>
  withStudent(await inAssignment(group)(visit), idIn(visit, 'member'));

export const aboutSubmission =
  (group: Group): AccessRule<SubmissionVisit> =>
  async (visit) => {
    const admitted = await inCourse(group)(visit);
    const submission = (await submissionWithId(visit.db, admitted.course.id, idIn(visit, 'submission'))) ?? missing();
    const within = await withAssignment(admitted, submission.assignmentId);
    const author = await teamWithId(visit.db, submission.memberId);
    if (!author) {
      const alone = await withStudent(within, submission.memberId);
      return { ...alone, submission, author: alone.member };
    }
    // A student who has left a team may still read what it handed in before then, but may no longer act for it.
    const { me } = admitted;
    const isTheirs = ({ id, leftAt }: Member & { leftAt: string | null }) =>
      id === me.id && (leftAt === null || (group !== 'student' && submission.receivedAt <= leftAt));
    const member = (await everOn(visit.db, author.id)).find((one) => me.role !== 'student' || isTheirs(one));
    return {
      ...within,
      submission,
      author,
      member: member ?? missing(),
      leftAt: me.role === 'student' ? member?.leftAt : null,
    };
  };

export const isAtQuiz = <Admitted extends AssignmentVisit>(visit: Admitted): visit is Admitted & QuizVisit =>
  isQuiz(visit.assignment);

/** Narrows a rule to the assignments that are quizzes. */
export const atQuiz =
  <Admitted extends AssignmentVisit>(rule: AccessRule<Admitted>): AccessRule<Admitted & QuizVisit> =>
  async (visit) => {
    const admitted = await rule(visit);
    return isAtQuiz(admitted) ? admitted : missing();
  };

export const aboutReading =
  (group: Group): AccessRule<ReadingVisit> =>
  async (visit) => {
    const admitted = await inCourse(group)(visit);
    const reading = await readingWithId(visit.db, admitted.course.id, idIn(visit, 'reading'));
    return { ...admitted, reading: reading ?? missing() };
  };

async function withAssignment(visit: CourseVisit, id: string): Promise<AssignmentVisit> {
  const assignment = (await assignmentWithId(visit.db, visit.course.id, id)) ?? missing();
  if (visit.me.role === 'student' && !isListed(assignment, visit.course)) missing();
  return { ...visit, assignment };
}

/** A student may see only what is their own. */
async function withMember<Admitted extends CourseVisit>(visit: Admitted, id: string) {
  if (visit.me.role === 'student' && id !== visit.me.id) missing();
  return { ...visit, member: (await memberWithId(visit.db, visit.course.id, id)) ?? missing() };
}

async function withStudent(visit: AssignmentVisit, id: string): Promise<StudentVisit> {
  const admitted = await withMember(visit, id);
  return admitted.member.role === 'student' ? admitted : missing();
}

const idIn = ({ c }: Visit, name: string) => /^[\w-]+$/.exec(c.req.param(name) ?? '')?.[0] ?? missing();

/** What is someone else's looks the same as what does not exist. */
export function missing(): never {
  throw new Refusal('There is no such page, or it is not yours to see.', 'missing');
}
