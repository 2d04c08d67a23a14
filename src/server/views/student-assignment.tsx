/** @jsxImportSource hono/jsx */

import {
  type Assignment,
  awaitsRubric,
  lateness,
  type Mark,
  pointsOf,
  type StudentMark,
  sendersOf,
} from '../../classroom/index.ts';
import { type Course, type Db, instant, type Member } from '../../database/index.ts';
import { exerciseTitle, kindOf, personalExercises, rubricSubjectOf } from '../../kinds/index.ts';
import { submissionUrl, withQuery, workUrl } from '../addresses.ts';
import { Breakdown, caveatsOf } from './breakdown.tsx';
import { LinkButton } from './controls.tsx';
import { Badge, Table } from './lists.tsx';
import { CommentLinks } from './marking/comments.tsx';
import { Attempts } from './marks.tsx';
import { showcaseUrl } from './showcase.tsx';
import { ownTeam, workLeftBehind } from './teams.tsx';

interface Props {
  course: Course;
  assignment: Assignment;
  student: Member;
  mark: Mark;
  /** The hash of the latest submission of each exercise. A preview has none, since the browser is not the student's. */
  hashes?: Map<string, string>;
}

/** What a student may know of their mark. What a person gave waits for the release. */
export function StudentState({ assignment, mark }: Pick<Props, 'assignment' | 'mark'>) {
  const { state, total, exercises } = mark;
  if (state === 'excused') return <Badge>excused</Badge>;
  if (assignment.released && total !== null) {
    const isFinal = typeof mark.exception?.override === 'number' || !awaitsRubric(mark, assignment);
    return (
      <Badge tone={isFinal ? 'y' : 'z'}>
        {total} of {pointsOf(assignment)}
        {!isFinal && ', with marking still to come'}
      </Badge>
    );
  }
  if (state === 'sitting') return <Badge tone="z">in progress</Badge>;
  if (mark.sitting) return <Badge tone="y">done, and its mark is still to come</Badge>;
  if (mark.allowance) return <Badge tone="b">{Date.now() < mark.allowance.closesAt ? 'not started' : 'missed'}</Badge>;
  if (state === 'not started') return <Badge tone="b">not handed in</Badge>;
  if (state === 'grading') return <Badge tone="z">being graded</Badge>;
  if (state === 'nothing counts') return <Badge tone="bad">nothing counts yet</Badge>;
  const done = exercises.filter(({ counted }) => counted).length;
  return done < exercises.length ? (
    <Badge tone="b">
      {done} of {exercises.length} handed in
    </Badge>
  ) : (
    <Badge tone="y">handed in</Badge>
  );
}

/** The page's script shows this if the browser holds work that differs from what was last handed in. */
export function Unsent({ slug, hashes }: { slug: string; hashes: Map<string, string> }) {
  return (
    <span class="jw-badge" data-tone="bad" data-unsent={slug} data-hash={hashes.get(slug) ?? ''} hidden>
      saved in this browser, but not handed in
    </span>
  );
}

/** A request is about one submission: the one that counts, or else the latest. */
function RegradeLinks({ course, mark }: Pick<Props, 'course' | 'mark'>) {
  const attempts = mark.exercises.flatMap(({ counted, attempts }) => counted ?? attempts.at(-1) ?? []);
  if (attempts.length === 0) return null;
  return (
    <div class="jw-row">
      {attempts.map(({ id, slug }) => (
        <LinkButton href={`${submissionUrl(course, id)}#regrade`}>
          Ask for a regrade{mark.exercises.length > 1 && ` of ${exerciseTitle(slug)}`}
        </LinkButton>
      ))}
    </div>
  );
}

export async function studentAssignment(props: Props & StudentMark & { db: Db }) {
  const { db, course, assignment, student, author, team, mark, hashes } = props;
  const { released, rubric } = assignment;
  const given = released ? mark.rubric?.given : undefined;
  const showsTotal = released === 1 && mark.total !== null;
  const isClosed = lateness(instant(), mark.deadline, course.zone) > assignment.lateDays;
  const handout = `${workUrl(assignment, student)}/handout`;
  return (
    <>
      <p>
        <StudentState assignment={assignment} mark={mark} />{' '}
        {released && typeof mark.exception?.override === 'number' ? 'Your instructor set this mark.' : ''}
      </p>
      {caveatsOf(mark, assignment).map((caveat) => (
        <p class="jw-callout" data-tone="b">
          {caveat}
        </p>
      ))}
      {showsTotal && <Breakdown assignment={assignment} mark={mark} />}
      {given?.comment && (
        <blockquote>
          {given.comment}
          <footer>{given.marker}</footer>
        </blockquote>
      )}
      {released === 1 && <CommentLinks db={db} course={course} assignment={assignment} mark={mark} />}
      {released === 1 && <RegradeLinks course={course} mark={mark} />}
      {await ownTeam(db, props, !hashes)}
      {(showsTotal || assignment.teamSize > 1) && <h2>The exercises</h2>}
      {course.road === 'lms' && (
        <p class="jw-callout" data-tone="z">
          Hand this in through your LMS.
        </p>
      )}
      <Table
        name="Exercises"
        headings={['Exercise', 'Points', 'Attempts left', 'Your work']}
        rows={mark.exercises.map(({ slug, outOf, counted, attemptsLeft }) => [
          exerciseTitle(slug),
          `${counted?.points ?? '–'} of ${outOf}`,
          isClosed ? 'none: it is too late' : (attemptsLeft ?? 'no limit'),
          <>
            <LinkButton
              href={withQuery(`/exercises/${slug}/`, { assignment: assignment.id })}
              primary={kindOf(slug).personal !== undefined}
            >
              Open<span class="sr-only"> {exerciseTitle(slug)}</span>
            </LinkButton>{' '}
            {hashes && <Unsent slug={slug} hashes={hashes} />}
          </>,
        ])}
      />
      {personalExercises(assignment.exercises).map(({ slug, personal }, n) => (
        <p>
          {team ? `Your team shares one ${personal.noun}.` : `Your ${personal.noun} is your own.`} The exercise's page
          has its handout, which you can also <a href={withQuery(handout, { exercise: n && slug })}>print</a>. For the
          starter kit, save its <a href={withQuery(`${handout}.json`, { exercise: n && slug })}>practice file</a>.
          {personal.exhibit && (
            <>
              {' '}
              If you like, show your own design in <a href={showcaseUrl(assignment)}>the class gallery</a>.
            </>
          )}
        </p>
      ))}
      {rubric.length > 0 && !showsTotal && (
        <>
          <h2>The {rubricSubjectOf(assignment)}</h2>
          <Table
            name="Rubric"
            headings={['Criterion', 'What is looked for', 'Points']}
            rows={rubric.map(({ title, description, points }) => [title, description, points])}
          />
          {!released && <p class="jw-remark">A person marks this. You will see it when marks are released.</p>}
        </>
      )}
      <h2>What {team ? 'your team has' : 'you have'} handed in</h2>
      <Attempts mark={mark} course={course} senders={team && (await sendersOf(db, author))} />
      {await workLeftBehind(db, props, author)}
    </>
  );
}
