/** @jsxImportSource hono/jsx */

import {
  authorOf,
  checkVersion,
  type ExceptionChange,
  exceptionFor,
  handInFor,
  historyOf,
  isOpen,
  isQuiz,
  makeException,
  markFor,
  NO_EXCEPTION,
  pointsOf,
  rubricOf,
  seenOf,
  sendersOf,
  studentMarkFor,
  timeWarnings,
  variantOfStudent,
  wallClockNow,
  zoneText,
} from '../../classroom/index.ts';
import type { Exception } from '../../database/index.ts';
import { exerciseTitle, personalExercises, rubricSubjectOf, storedAnswer } from '../../kinds/index.ts';
import { roundedPoints } from '../../marking/index.ts';
import { Refusal } from '../../text/refusal.ts';
import { pointsText } from '../../text/words.ts';
import { aboutStudent, isAtQuiz, type StudentVisit } from '../access.ts';
import { WORK, workUrl } from '../addresses.ts';
import { asking, confirming } from '../confirming.tsx';
import { type Fields, readForm } from '../forms.ts';
import { attachment, goTo } from '../replies.ts';
import { get, post } from '../routing.ts';
import { policyFor } from '../site.ts';
import { Breakdown } from '../views/breakdown.tsx';
import { Field, Form, LinkButton, Select } from '../views/controls.tsx';
import { Attempts, History, Remarks, termsText } from '../views/marks.tsx';
import { page } from '../views/page.tsx';
import { markedPaper, sittingPage } from '../views/quiz/sitting.tsx';
import { QuizTimes, SittingSummary } from '../views/quiz/student.tsx';
import { MOST_MINUTES, quizTermsText } from '../views/quiz/times.tsx';
import { studentAssignment } from '../views/student-assignment.tsx';
import { memberText, workLeftBehind } from '../views/teams.tsx';

/** The student's personal task: the one that the address names with `?exercise=`, or else the assignment's first. */
async function personalTaskOf({ c, db, assignment, member }: StudentVisit) {
  const all = personalExercises(assignment.exercises);
  const exercise = all.find(({ slug }) => slug === (c.req.query('exercise') ?? slug));
  if (!exercise) throw new Refusal('This assignment has no handout.', 'missing');
  return { ...exercise, variant: variantOfStudent(assignment, await authorOf(db, assignment, member)) };
}

type Values = Omit<Exception, 'assignmentId' | 'memberId'>;

/** What the form for each kind of exception shows. */
const SHOWN = {
  extension: (now: Values) => now.extendedTo,
  excusal: (now: Values) => now.excused,
  override: (now: Values) => now.override,
  adjustment: (now: Values) => now.adjustment,
  window: (now: Values) => [now.opensAt, now.extendedTo],
  'extra time': (now: Values) => [now.extraMinutes, now.timeFactor],
};
type ExceptionKind = keyof typeof SHOWN;

function readException(kind: ExceptionKind, form: Fields, seen: string): ExceptionChange {
  if (kind === 'window') {
    const opensAt = form.optionalTime('from', 'The opening time');
    return { opensAt, extendedTo: form.optionalTime('until', 'The closing time') };
  }
  if (kind === 'extra time') {
    const extraMinutes = form.optionalNumber('minutes', 'The extra minutes', [0, MOST_MINUTES], true) || null;
    const timeFactor = form.optionalNumber('factor', 'The factor', [1, 10]);
    if (extraMinutes && timeFactor) throw new Refusal('Give extra minutes or a factor, and empty the other.');
    return { extraMinutes, timeFactor };
  }
  if (kind === 'extension') return { extendedTo: form.optionalTime('until', 'The extension') };
  if (kind === 'excusal') return { excused: form.has('excused') ? 1 : 0 };
  if (kind === 'adjustment')
    return {
      adjustment: roundedPoints(form.optionalNumber('points', 'The adjustment', [-10_000, 10_000]) ?? 0) || null,
    };
  const points = form.optionalNumber('points', 'The mark', [0, 100_000]);
  return { override: points && roundedPoints(points), seen: form.has('seen') ? form.raw('seen') : seen };
}

async function saveException(visit: StudentVisit) {
  const { c, db, me, course, assignment, member } = visit;
  const form = await readForm(c);
  const kind = form.choice('kind', 'The kind of exception', Object.keys(SHOWN) as ExceptionKind[]);
  const change = readException(kind, form, seenOf(await markFor(db, course, assignment, member)));
  const override = ('override' in change && change.override) || 0;
  const outOf = pointsOf(assignment);
  // A program may give extra credit unasked, but more than double is a slip whoever sends it.
  const accepted = !form.has('accepted') && override > 2 * outOf ? '' : undefined;
  return confirming(visit, form, { button: 'Save', next: workUrl(assignment, member), accepted }, async (trx, warn) => {
    const current = (await exceptionFor(trx, assignment, member)) ?? NO_EXCEPTION;
    checkVersion(form.raw('version'), SHOWN[kind](current), SHOWN[kind]({ ...current, ...change }));
    const before = [await studentMarkFor(trx, course, assignment, member)];
    await makeException(trx, me, course, assignment, member, change, form.reason());
    if (isQuiz(assignment)) {
      for (const warning of await timeWarnings(trx, course, assignment, before)) warn(warning);
      const { sitting } = await markFor(trx, course, assignment, member);
      if ((kind === 'window' || kind === 'extra time') && sitting?.isOver)
        warn('Their sitting is over, and this would not reopen it. To let them go on, use "Reopen the sitting".');
    }
    if (override > outOf)
      warn(`${override} is more than the ${pointsText(outOf)} that this is out of. Is it a percentage?`);
    if ('adjustment' in change && change.adjustment) {
      const { total } = await markFor(trx, course, assignment, member);
      if (current.override !== null)
        warn('Their total is overridden, so this will count only if you take the override back.');
      else if (total !== null && total > outOf)
        warn(`That gives them ${total}, which is more than the ${pointsText(outOf)} that this is out of.`);
    }
    if (override && current.excused)
      warn('They are excused, so this mark will count only if you take the excusal back.');
  });
}

export default [
  get(WORK, aboutStudent('staff'), async (visit) => {
    const { db, course, assignment, member, me } = visit;
    const { mark, author, team } = await studentMarkFor(db, course, assignment, member);
    const teammates = team?.members.filter(({ id }) => id !== member.id) ?? [];
    const entries = await historyOf(db, course.id, { assignmentId: assignment.id, memberId: member.id });
    const exception = mark.exception ?? NO_EXCEPTION;
    const fieldsOf = (kind: ExceptionKind) => ({ kind, ...asking(SHOWN[kind](exception)) });
    const lede = isQuiz(assignment)
      ? quizTermsText(assignment, course, mark.allowance, mark.sitting)
      : termsText(assignment, course, mark.deadline);
    const url = workUrl(assignment, member);
    const reason = (required = false) => <Field label="Reason" name="reason" required={required} maxlength={2000} />;
    return page(
      visit,
      { title: member.name, lede },
      <>
        <p>
          <strong>
            {mark.total ?? 'No mark'}
            {mark.total !== null && ` of ${pointsOf(assignment)}`}
          </strong>{' '}
          <Remarks mark={mark} assignment={assignment} />
        </p>
        {team && (
          <p>
            In {author.name}
            {teammates.map((other, n) => [
              n > 0 ? ', ' : ', with ',
              <a href={workUrl(assignment, other)}>{memberText(other)}</a>,
            ])}
            .
          </p>
        )}
        <div class="jw-row">
          {mark.rubricAttempt && <LinkButton href={`${url}/rubric`}>Mark the {rubricSubjectOf(assignment)}</LinkButton>}
          <LinkButton href={`${url}/preview`}>Preview as this student</LinkButton>
        </div>
        {isAtQuiz(visit) ? (
          <SittingSummary visit={visit} mark={mark} />
        ) : (
          <>
            <Breakdown assignment={assignment} mark={mark} />
            <Attempts mark={mark} course={course} senders={team && (await sendersOf(db, author))} />
            {await workLeftBehind(db, { course, assignment, student: member }, author)}
          </>
        )}
        {me.role === 'instructor' && (
          <>
            <h2>Make an exception</h2>
            <p class="jw-remark">
              Times are in {zoneText(course.zone)}. To take one back, empty it and save. Students do not see the reason.
              {team && ' An extension moves the deadline of their whole team. The rest are for this student alone.'}
            </p>
            {isAtQuiz(visit) && <QuizTimes visit={visit} mark={mark} fieldsOf={fieldsOf} />}
            {assignment.dueAt && !assignment.quiz && (
              <Form to={`${url}/exception`} button="Save the extension" fields={fieldsOf('extension')} row>
                <Field label="Extend until" type="datetime-local" name="until" value={exception?.extendedTo} />
                {reason()}
              </Form>
            )}
            {(team || exception.adjustment !== null) && (
              <Form to={`${url}/exception`} button="Save the adjustment" fields={fieldsOf('adjustment')} row>
                <Field label="Add or take off points, as 5 or -5" name="points" value={exception.adjustment} />
                {reason(true)}
              </Form>
            )}
            <Form to={`${url}/exception`} button="Save the override" fields={fieldsOf('override')} row>
              <input type="hidden" name="seen" value={seenOf(mark)} />
              <Field
                label={`Override the total, out of ${pointsOf(assignment)}`}
                inputmode="decimal"
                name="points"
                value={exception?.override}
              />
              {reason(true)}
            </Form>
            <Form
              to={`${url}/exception`}
              button={exception?.excused ? 'Take back the excusal' : 'Excuse them'}
              fields={fieldsOf('excusal')}
              row
            >
              {!exception?.excused && <input type="hidden" name="excused" value="1" />}
              {reason()}
            </Form>
          </>
        )}
        {isQuiz(assignment) && mark.sitting && (
          <>
            <h2>Their paper</h2>
            {await markedPaper(db, assignment, mark.sitting)}
          </>
        )}
        {me.role === 'instructor' && !assignment.quiz && (
          <>
            <h2>Hand in for them</h2>
            <p class="jw-remark">
              {team && 'It is for their whole team. '}It uses none of their attempts, and counts if it is their{' '}
              {assignment.counts}.{assignment.counts === 'last' && ' So it can lower their mark.'}
            </p>
            <Form to={`${url}/hand-in`} button="Hand in" row files>
              <Select
                label="Exercise"
                name="slug"
                options={assignment.exercises.map(({ slug }) => [slug, exerciseTitle(slug)])}
              />
              <Field label="File" type="file" name="file" required />
              <Field label="As of" type="datetime-local" name="time" required value={wallClockNow(course.zone)} />
              {reason()}
            </Form>
          </>
        )}
        <h2>History</h2>
        <History entries={entries} course={course} />
      </>,
    );
  }),

  get(`${WORK}/preview`, aboutStudent('staff'), async (visit) => {
    if (isAtQuiz(visit)) return sittingPage(visit, visit.member);
    const { db, course, assignment, member } = visit;
    const standing = await studentMarkFor(db, course, assignment, member);
    return page(
      visit,
      { title: assignment.title, lede: termsText(assignment, course, standing.mark.deadline) },
      <>
        <p class="jw-callout" data-tone="z">
          This is what <a href={workUrl(assignment, member)}>{member.name}</a>{' '}
          {isOpen(assignment, course) ? 'sees' : 'will see, once it opens'}.
        </p>
        {await studentAssignment({ db, course, assignment, ...standing })}
      </>,
    );
  }),

  get(`${WORK}/handout`, aboutStudent('member'), async (visit) => {
    const { personal, variant, slug, points } = await personalTaskOf(visit);
    const handout = personal.handout(variant, { points, rubric: rubricOf(visit.assignment, slug) });
    return visit.c.html(handout, 200, { 'Content-Security-Policy': policyFor('') });
  }),

  get(`${WORK}/handout.json`, aboutStudent('member'), async (visit) => {
    const { personal, variant } = await personalTaskOf(visit);
    const { name, text } = personal.practiceFile(variant);
    return attachment(visit.c, name, 'json', text);
  }),

  post(`${WORK}/exception`, aboutStudent('instructor'), saveException),

  post(
    `${WORK}/hand-in`,
    aboutStudent('instructor'),
    async ({ c, store, me, course, assignment, member }) => {
      const form = await readForm(c);
      const file = await form.file('file');
      if (!file) throw new Refusal('Choose the file to hand in.');
      const to = { course, assignment, student: member, slug: form.text('slug', 'An exercise') };
      await handInFor(store, me, to, storedAnswer(to.slug, file.bytes), form.time('time', 'The time'), form.reason());
      return goTo(c, workUrl(assignment, member), `${file.name} is handed in.`);
    },
    { maxBytes: 100_000_000 },
  ),
];
