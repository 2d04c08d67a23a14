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
  oneForEachAuthor,
  problemBank,
  reread,
  type StudentMark,
  scoresOf,
  type Terms,
  termsOf,
  timeWarnings,
  withTeamsAsIn,
} from '../../classroom/index.ts';
import type { Db } from '../../database/index.ts';
import { rubricExerciseOf, rubricSubjectOf } from '../../kinds/index.ts';
import { type Criterion, criterionId, scoreFor } from '../../marking/index.ts';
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

/** What an edited rubric does to the scores that markers have given, which a list of totals does not show. */
async function rubricWarnings(trx: Db, { course }: AssignmentVisit, was: Assignment, terms: Terms) {
  const { rubric } = terms;
  const marks = oneForEachAuthor(await classMarks(trx, course, was));
  const given = marks.flatMap(({ mark }) => (mark.rubric ? [scoresOf(mark.rubric.given)] : []));
  const countFor = (criterion: Criterion) => given.filter((scores) => scoreFor(scores, criterion) !== undefined).length;
  const isMoved =
    given.length > 0 && rubric.length > 0 && rubricExerciseOf(was)?.slug !== rubricExerciseOf(terms)?.slug;
  const moved = `The rubric will be for the ${rubricSubjectOf(terms)}, and no longer for the ${rubricSubjectOf(was)}. The scores already given go with it, until a marker replaces them.`;
  const revived = rubric
    .filter(
      (criterion) => countFor(criterion) > 0 && !was.rubric.some((old) => criterionId(old) === criterionId(criterion)),
    )
    .map(
      (criterion) =>
        `"${criterion.title}" takes back the ${counted(countFor(criterion), 'score')} given before it was removed.`,
    );
  const edited = was.rubric.flatMap((old) => {
    const count = countFor(old);
    const scores = `the ${counted(count, 'score')} given for it`;
    const now = rubric.find((criterion) => criterionId(criterion) === criterionId(old));
    if (count === 0) return [];
    if (!now) return `"${old.title}" is removed, so ${scores} will not count.`;
    const warnings = [
      now.title !== old.title && `"${old.title}" becomes "${now.title}", and keeps ${scores}.`,
      now.points !== old.points &&
        `"${now.title}" goes from ${old.points} to ${now.points}. Scores are not scaled${now.points < old.points ? `, and any above ${now.points} counts as ${now.points}` : ''}.`,
    ];
    return warnings.filter((warning) => typeof warning === 'string');
  });
  return [...(isMoved ? [moved] : []), ...revived, ...edited];
}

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
            {assignment.quiz && <p>It moves only the close. To lengthen sittings, give time under Students.</p>}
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
      for (const warning of await rubricWarnings(trx, visit, was, terms)) warn(warning);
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
