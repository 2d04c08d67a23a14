/** @jsxImportSource hono/jsx */
import {
  type Assignment,
  changeAssignment,
  checkVersion,
  classMarks,
  deleteAssignment,
  dissolveTeams,
  extendForAll,
  isQuiz,
  problemBank,
  reread,
  rubricWarnings,
  type StudentMark,
  termsOf,
  timeWarnings,
  withTeamsAsIn,
} from '../../classroom/index.ts';
import type { Db } from '../../database/index.ts';
import { counted } from '../../text/index.ts';
import { type AssignmentVisit, inAssignment } from '../access.ts';
import { ASSIGNMENT, assignmentUrl, courseUrl } from '../addresses.ts';
import { asking, confirming } from '../confirming.tsx';
import { readForm } from '../forms.ts';
import { goTo } from '../replies.ts';
import { get, post } from '../routing.ts';
import { Action, Field, Form } from '../views/controls.tsx';
import { page } from '../views/page.tsx';
import { QuizForm, readQuizTerms } from '../views/quiz/form.tsx';
import { readTerms, TermsForm } from '../views/terms-form.tsx';

/** What a change to a quiz, which has just been made, does to those who have sat it or are sitting. */
async function quizWarnings(trx: Db, { course }: AssignmentVisit, was: Assignment, before: StudentMark[]) {
  const now = await reread(trx, was);
  if (!isQuiz(now)) return [];
  const started = before.filter(({ mark }) => mark.sitting).length;
  const isReworded =
    started > 0 && String([was.quiz?.problems, was.quiz?.ownWork]) !== String([now.quiz.problems, now.quiz.ownWork]);
  return [
    ...(await timeWarnings(trx, course, now, before)),
    ...(isReworded ? [`The new questions are not for the ${counted(started, 'student')} who already started.`] : []),
  ];
}

export default [
  get(`${ASSIGNMENT}/settings`, inAssignment('instructor'), async (visit) => {
    const { course, assignment } = visit;
    const url = assignmentUrl(assignment);
    return page(
      visit,
      {
        title: assignment.title,
        lede: 'A change applies to work already handed in too. You see any mark that it changes before it is saved.',
      },
      <>
        {isQuiz(assignment) ? (
          <QuizForm
            to={`${url}/settings`}
            button="Save"
            terms={assignment}
            course={course}
            bank={await problemBank()}
          />
        ) : (
          <TermsForm to={`${url}/settings`} button="Save" terms={assignment} course={course} />
        )}
        {assignment.dueAt && (
          <>
            <h2>An extension for everyone</h2>
            <p>
              Use this after an outage. A student's own extension still holds, if it is later. Empty the time to take it
              back.
            </p>
            {assignment.quiz && (
              <p>It moves the close, and not the time limit. To lengthen sittings, give time under Students.</p>
            )}
            <Form to={`${url}/extend`} button="Extend" fields={asking(assignment.extendedTo)} row>
              <Field label="Until" type="datetime-local" name="until" value={assignment.extendedTo} />
              <Field label="Reason" name="reason" />
            </Form>
          </>
        )}
        <h2>Delete it</h2>
        <p>This is possible only while {assignment.quiz ? 'no student has started' : 'nothing has been handed in'}.</p>
        <Action to={`${url}/delete`} confirm="Delete this assignment?">
          Delete the assignment
        </Action>
      </>,
    );
  }),

  post(`${ASSIGNMENT}/settings`, inAssignment('instructor'), async (visit) => {
    const form = await readForm(visit.c);
    return confirming(visit, form, { button: 'Save', next: assignmentUrl(visit.assignment) }, async (trx, warn) => {
      const was = await reread(trx, visit.assignment);
      const terms = withTeamsAsIn(
        was,
        was.quiz ? readQuizTerms(form, await problemBank()) : readTerms(form, was.rubric),
      );
      checkVersion(form.raw('version'), termsOf(was), termsOf(terms));
      for (const warning of await rubricWarnings(trx, visit.course, was, terms)) warn(warning);
      const before = was.quiz ? await classMarks(trx, visit.course, was) : [];
      if (was.teamSize > 1 && terms.teamSize === 1)
        await dissolveTeams({ store: visit.store, trx, actor: visit.me, assignment: was, warn });
      await changeAssignment(trx, visit.me, was, terms);
      for (const warning of await quizWarnings(trx, visit, was, before)) warn(warning);
    });
  }),

  post(`${ASSIGNMENT}/extend`, inAssignment('instructor'), async (visit) => {
    const form = await readForm(visit.c);
    const until = form.optionalTime('until', 'The extension');
    return confirming(visit, form, { button: 'Save', next: assignmentUrl(visit.assignment) }, async (trx, warn) => {
      const was = await reread(trx, visit.assignment);
      checkVersion(form.raw('version'), was.extendedTo, until);
      const before = was.quiz ? await classMarks(trx, visit.course, was) : [];
      await extendForAll(trx, visit.me, visit.course, was, until, form.reason());
      for (const warning of await quizWarnings(trx, visit, was, before)) warn(warning);
    });
  }),

  post(`${ASSIGNMENT}/delete`, inAssignment('instructor'), async ({ c, db, me, course, assignment }) => {
    await deleteAssignment(db, me, assignment);
    return goTo(c, courseUrl(course), 'The assignment has been deleted.');
  }),
];
