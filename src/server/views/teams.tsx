/** @jsxImportSource hono/jsx */
import {
  type Assignment,
  attemptsOf,
  type Choosing,
  earlierWork,
  enrolledIn,
  instantText,
  mayChooseTeams,
  ownRequests,
  prospectsOf,
  type StudentMark,
  type Team,
  versionOf,
} from '../../classroom/index.ts';
import type { Db, Member } from '../../database/index.ts';
import { exerciseTitle, personalExercises } from '../../kinds/index.ts';
import { listOf } from '../../text/index.ts';
import { assignmentUrl, submissionUrl } from '../addresses.ts';
import { Action, Form, Select } from './controls.tsx';

/** How often a student's page looks for an invitation, or for a teammate's hand-in. */
const REFRESH_SECONDS = '5';

export const teamsText = ({ teamSize }: Pick<Assignment, 'teamSize'>) =>
  teamSize === 2 ? 'pairs' : `teams of ${teamSize}`;

export const memberText = ({ name, dropped }: Member) => (dropped ? `${name} (left the course)` : name);

/** Students see no ids, so two of one name are told apart by their addresses. */
function namesAmong(students: Member[]): (student: Member) => string {
  const byName = Map.groupBy(students, ({ name }) => name);
  return ({ name, email, section }) => {
    const detail = (byName.get(name)?.length ?? 0) > 1 && (email || section);
    return detail ? `${name} (${detail})` : name;
  };
}

type Prospects = Awaited<ReturnType<typeof prospectsOf>>;

function Invitations({ assignment, team, prospects }: { assignment: Assignment; team?: Team; prospects: Prospects }) {
  const url = `${assignmentUrl(assignment)}/team`;
  const { open, sent, received, hasWork } = prospects;
  const nameOf = namesAmong(open);
  const others = open.filter((one) => !sent.includes(one) && !received.includes(one));
  const nouns = personalExercises(assignment.exercises).map(({ personal }) => personal.noun);
  return (
    <>
      {received.map((other) => (
        <div class="jw-callout jw-row" data-tone="z">
          <span>{nameOf(other)} asks to work with you.</span>
          <Action to={`${url}/accept`} fields={{ student: other.id }} primary>
            Accept<span class="sr-only"> {nameOf(other)}</span>
          </Action>
          <Action to={`${url}/decline`} fields={{ student: other.id }}>
            Decline<span class="sr-only"> {nameOf(other)}</span>
          </Action>
        </div>
      ))}
      {sent.map((other) => (
        <div class="jw-row">
          <span>You have invited {nameOf(other)}, who has yet to accept.</span>
          <Action to={`${url}/decline`} fields={{ student: other.id }} quiet>
            Take it back<span class="sr-only"> from {nameOf(other)}</span>
          </Action>
        </div>
      ))}
      {others.length > 0 && (
        <Form to={`${url}/invite`} button="Invite" row>
          <Select
            label="Ask a classmate to work with you"
            name="student"
            options={[['', 'Choose someone'], ...others.map((one): [string, string] => [one.id, nameOf(one)])]}
          />
        </Form>
      )}
      {open.length > 0 && (
        <p class="jw-remark">
          They will find your invitation on this page. You can team up until the deadline.{' '}
          {hasWork
            ? 'Whoever joins you shares what has been handed in already, and the attempts that it used.'
            : nouns.length > 0 &&
              `A team has one ${listOf(nouns)}: that of whoever has handed in, or else of whoever invited. So team up before you start.`}
        </p>
      )}
      {team && !hasWork && (
        <Action to={`${url}/leave`} fields={{ team: team.author.id }} confirm={`Leave ${team.author.name}?`}>
          Leave the team
        </Action>
      )}
    </>
  );
}

/** A student's team, on their page of an assignment. Staff see it too, with no buttons. */
export async function ownTeam(db: Db, choosing: Choosing & StudentMark, isPreview: boolean) {
  const { course, assignment, student, team, mark } = choosing;
  if (assignment.teamSize === 1) return null;
  const teammates = team?.members.filter(({ id }) => id !== student.id) ?? [];
  const mayChoose = mayChooseTeams(assignment, course);
  const prospects = mayChoose && !isPreview && (await prospectsOf(db, choosing));
  const shown = [
    team,
    attemptsOf(mark),
    mark.deadline,
    assignment.released,
    prospects && [prospects.sent, prospects.received],
  ];
  return (
    <section
      class="jw-team"
      aria-labelledby="team"
      data-refresh={isPreview ? undefined : REFRESH_SECONDS}
      data-state={versionOf(shown)}
    >
      <h2 id="team">Your team</h2>
      {team && teammates.length > 0 ? (
        <p>
          You are in <strong>{team.author.name}</strong>, with {listOf(teammates.map(memberText))}.{' '}
          {enrolledIn(team).length > 1 &&
            'Any of you can hand in for the team. You share its attempts, its deadline and its mark.'}
        </p>
      ) : (
        <p>
          This is for {teamsText(assignment)}, and you have no teammate. You can still hand in alone.{' '}
          {!mayChoose && course.road === 'server' && 'To be put in a team, ask your instructor.'}
        </p>
      )}
      {prospects && <Invitations assignment={assignment} team={team} prospects={prospects} />}
    </section>
  );
}

export async function workLeftBehind(db: Db, { course, assignment, student }: Choosing, author: Member) {
  const earlier = assignment.teamSize > 1 ? await earlierWork(db, assignment, student, author) : [];
  const requests = author.role === 'team' ? await ownRequests(db, assignment, student) : [];
  if (earlier.length + requests.length === 0) return null;
  return (
    <>
      <h2>From before a change of team</h2>
      {requests.map(({ id, slug, number, answer }) => (
        <p>
          <a href={`${submissionUrl(course, id)}#regrade`}>
            A request for a regrade of {exerciseTitle(slug)}, no. {number}
          </a>
          , {answer === null ? 'is with the staff' : 'has been answered'}. Teammates cannot read it.
        </p>
      ))}
      {earlier.length > 0 && <p>This work is kept, but it is not part of the mark above.</p>}
      <ul hidden={earlier.length === 0}>
        {earlier.map(({ id, slug, number, handedInAt }) => (
          <li>
            <a href={submissionUrl(course, id)}>
              {exerciseTitle(slug)}, no. {number}
            </a>
            , {instantText(handedInAt, course.zone)}
          </li>
        ))}
      </ul>
    </>
  );
}
