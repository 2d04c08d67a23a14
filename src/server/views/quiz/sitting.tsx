/** @jsxImportSource hono/jsx */
// What someone sees of their own go at a quiz: before it, during it and once it is marked.
import {
  type Allowance,
  allowanceFor,
  markFor,
  paperOf,
  type Quiz,
  type Seat,
  sittingAt,
  stateOf,
} from '../../../classroom/index.ts';
import type { Db, Member, Sitting } from '../../../database/index.ts';
import type { OpenSitting, ShownQuestion } from '../../../handing-in/quiz-protocol.ts';
import { roundedPoints } from '../../../marking/index.ts';
import { judge } from '../../../problems/judge.ts';
import { HOW_TO_ANSWER } from '../../../problems/wording.ts';
import type { QuizVisit } from '../../access.ts';
import { assignmentUrl, inApi, workUrl } from '../../addresses.ts';
import { Action } from '../controls.tsx';
import { Part } from '../lists.tsx';
import { page } from '../page.tsx';
import { StudentState } from '../student-assignment.tsx';
import { minutesText, momentText, quizTermsText } from './times.tsx';

/** A waiting page looks again at least this often, in case its window has been moved. */
const LONGEST_WAIT_SECONDS = 30;

export const seatOf = ({ course, assignment, me }: QuizVisit, member = me): Seat => ({
  course,
  quiz: assignment,
  member,
});

/** With its keys. Call it only for staff, or once `hasResults` says so. */
export async function markedPaper(db: Db, { quiz }: Quiz, sitting: Sitting) {
  const paper = await paperOf(db, sitting);
  const worth = quiz.points / paper.length;
  const questions = paper.map(
    ({ keyed, entries, share }): ShownQuestion => ({
      ...keyed,
      entries,
      judgement: { ...judge(keyed, entries), share },
      points: `${roundedPoints(share * worth)} of ${roundedPoints(worth)}`,
    }),
  );
  return <Part name="paper" data={{ questions }} />;
}

function BeforeStart({ seat, allowance, isPreview }: { seat: Seat; allowance: Allowance; isPreview: boolean }) {
  const { course, quiz, member } = seat;
  const { opensAt, closesAt, limit } = allowance;
  const now = Date.now();
  if (now >= closesAt) return <p>This quiz has closed, and you did not start it.</p>;
  const wait = Math.min(LONGEST_WAIT_SECONDS, now < opensAt ? Math.ceil((opensAt - now) / 1000) : Infinity);
  return (
    <>
      <ul class="jw-rules" data-refresh={wait}>
        <li>
          {member.role === 'student' && 'You have one go. '}
          {limit < Infinity &&
            `Your ${minutesText(limit)} begin when you press Start, and run on if you leave the page. `}
          {closesAt < Infinity && 'The quiz ends for you when it closes, even if you started late.'}
        </li>
        <li>Each answer is saved as you type it. When time is up, what has been saved counts.</li>
        <li>Each question is worth the same, and so is each part of a question. A wrong answer costs nothing more.</li>
        <li>{HOW_TO_ANSWER}</li>
      </ul>
      {now >= opensAt && limit < Infinity && closesAt - now < limit && (
        <p class="jw-callout" data-tone="b">
          It closes in about {minutesText(closesAt - now)}, so you will have less than the full time.
        </p>
      )}
      {now < opensAt ? (
        <p class="jw-callout" data-tone="z">
          It opens on {momentText(opensAt, course)}. The Start button will then appear here.
        </p>
      ) : (
        !isPreview && (
          <Action to={`${assignmentUrl(quiz)}/start`} fields={{ member: member.id }} primary>
            Start
          </Action>
        )
      )}
    </>
  );
}

async function sittingContent(db: Db, seat: Seat, allowance: Allowance, isPreview: boolean) {
  const { course, quiz, member } = seat;
  const sitting = await sittingAt(db, seat);
  const mark = member.role === 'student' ? await markFor(db, course, quiz, member) : undefined;
  const state = sitting && (await stateOf(db, seat, allowance, sitting));
  const isSet = quiz.released === 1 && typeof mark?.exception?.override === 'number';
  const standing = mark && (state?.hasResults || isSet || mark.state === 'excused') && (
    <p>
      <StudentState assignment={quiz} mark={mark} /> {isSet && 'Your instructor set this mark.'}
    </p>
  );
  if (!sitting || !state) return [standing, <BeforeStart seat={seat} allowance={allowance} isPreview={isPreview} />];
  const again = !mark && (
    <Action to={`${assignmentUrl(quiz)}/start`} fields={{ discard: sitting.id }}>
      Start again, with other numbers
    </Action>
  );
  if (state.hasResults) return [standing, again, await markedPaper(db, quiz, sitting)];

  const asked = (await paperOf(db, sitting)).map(({ keyed: { question }, entries }) => ({ question, entries }));
  if (isPreview) return [standing, <Part name="paper" data={{ questions: asked }} />];
  const url = `${inApi(assignmentUrl(quiz))}/answers`;
  const open: OpenSitting = { id: sitting.id, url, questions: asked.map(({ question }) => question), state };
  return [
    standing,
    again,
    <Part name="sitting" data={open}>
      Fetching your questions. If they do not appear, reload the page. It needs JavaScript.
    </Part>,
  ];
}

/** The visitor's own page, or for staff a preview of a student's. */
export async function sittingPage(visit: QuizVisit, previewed?: Member) {
  const { db, course, assignment, me } = visit;
  const seat = seatOf(visit, previewed);
  const allowance = await allowanceFor(db, seat);
  const isTrial = seat.member.role !== 'student';
  const sitting = isTrial ? undefined : (await markFor(db, course, assignment, seat.member)).sitting;
  return page(
    visit,
    { title: assignment.title, lede: quizTermsText(assignment, course, isTrial ? undefined : allowance, sitting) },
    <>
      {me.role !== 'student' && (
        <p class="jw-callout" data-tone="z">
          {previewed ? (
            <>
              This is what <a href={workUrl(assignment, previewed)}>{previewed.name}</a> sees, without its buttons.
            </>
          ) : (
            'This is a trial, and has no mark. You can start at any time, and you see the solutions as soon as you finish.'
          )}
        </p>
      )}
      {await sittingContent(db, seat, allowance, previewed !== undefined)}
    </>,
  );
}
