/** @jsxImportSource hono/jsx */

import {
  answerRequest,
  askForRegrade,
  instantText,
  isAskedAfter,
  requestAbout,
  sendersOf,
  withoutHiddenCases,
  zoneText,
} from '../../classroom/index.ts';
import type { Report } from '../../grading/report.ts';
import { exerciseTitle, kindNameOf, kindOf } from '../../kinds/index.ts';
import { linesOf, type Masker, MOST_LINES } from '../../marking/index.ts';
import { aboutSubmission, type SubmissionVisit } from '../access.ts';
import { SUBMISSION, submissionUrl, workUrl } from '../addresses.ts';
import { readForm } from '../forms.ts';
import { type Author, authorAt, markingUrls } from '../marking-queue.ts';
import { attachment, goTo } from '../replies.ts';
import { get, post } from '../routing.ts';
import { Form, LinkButton, TextArea } from '../views/controls.tsx';
import { Part } from '../views/lists.tsx';
import { CommentedSource } from '../views/marking/comments.tsx';
import { desk, NamesSwitch, servedAnswer, servedWords } from '../views/marking/desk.tsx';
import { AttemptBadges } from '../views/marks.tsx';
import { QuestionsToAsk } from '../views/own-questions.tsx';
import { page } from '../views/page.tsx';

/** Who handed a team's work in, if no student is recorded. */
const SENDERS = { staff: 'The staff', lms: 'The LMS', browser: 'A former student', command: 'A former student' };

/** The only way by which a report leaves the server. */
export function reportFor({ me, assignment, submission: { report, slug } }: SubmissionVisit) {
  return report && me.role === 'student' && !assignment.released ? withoutHiddenCases(report, kindOf(slug)) : report;
}

/** A report quotes the answer, and what it printed. */
const maskedReport = (report: Report, mask: Masker): Report =>
  JSON.parse(JSON.stringify(report), (key, value) =>
    typeof value === 'string' && !['id', 'status', 'url'].includes(key) ? mask.code(value) : value,
  );

async function regradeSection(visit: SubmissionVisit, author: Author) {
  const { db, me, course, assignment, submission, leftAt } = visit;
  const request = await requestAbout(db, submission.id);
  const url = submissionUrl(course, submission.id);
  const isStudent = me.role === 'student';
  const isShared = visit.author.role === 'team';
  const mayAsk = isStudent && assignment.released && !leftAt;
  if (request ? isAskedAfter(request.askedAt, leftAt) : !mayAsk) return null;
  return (
    <>
      <h2 id="regrade">A regrade</h2>
      {!request && (
        <Form to={`${url}/request`} button="Ask for a regrade">
          <TextArea
            label="What should be looked at again, and why?"
            name="question"
            required
            maxlength={2000}
            hint={isShared ? 'Your teammates can read this, and the answer.' : undefined}
          />
        </Form>
      )}
      {request && (
        <blockquote>
          {servedWords(visit, author, request.question)}
          <footer>Asked {instantText(request.askedAt, course.zone)}</footer>
        </blockquote>
      )}
      {request?.answer && (
        <blockquote>
          {servedWords(visit, author, request.answer)}
          <footer>{request.answeredBy}</footer>
        </blockquote>
      )}
      {request &&
        !request.answer &&
        (isStudent ? (
          <p>The staff have your request.</p>
        ) : (
          <Form to={`${url}/answer`} button="Answer">
            <TextArea
              label="Your answer"
              name="answer"
              required
              maxlength={2000}
              hint={`This changes no mark. For that, use the rubric, an override or a regrade.${isShared ? ' The whole team can read it.' : ''}`}
            />
          </Form>
        ))}
    </>
  );
}

export default [
  get(SUBMISSION, aboutSubmission('member'), async (visit) => {
    const { db, course, assignment, me, submission } = visit;
    const { id, slug, number, hash, handedInAt, receivedAt } = submission;
    const author = await authorAt(visit);
    const { answer, source, mask } = await servedAnswer(visit, author, submission);
    const sender = mask ? undefined : (await sendersOf(db, author)).get(id);
    const exercise = author.mark.exercises.find((one) => one.slug === slug);
    const attempt = exercise?.attempts.find((one) => one.id === id);
    const stated = reportFor(visit);
    const report = stated && mask ? maskedReport(stated, mask) : stated;
    const isStaff = me.role !== 'student';
    const isCut = answer.files.some(({ text }) => linesOf(text).length > MOST_LINES);
    return page(
      visit,
      {
        title: `${exerciseTitle(slug)}, no. ${number}`,
        lede: isStaff && (
          <a href={mask ? markingUrls(visit).of(author) : workUrl(assignment, author.student)}>{author.label}</a>
        ),
      },
      <>
        <dl class="jw-receipt" aria-label="Receipt">
          <dt>Handed in</dt>
          <dd>
            {instantText(handedInAt, course.zone)} ({zoneText(course.zone)})
            {receivedAt !== handedInAt && `, and received ${instantText(receivedAt, course.zone)}`}{' '}
            {attempt && <AttemptBadges attempt={attempt} counts={attempt === exercise?.counted} />}
          </dd>
          {visit.author.role === 'team' && !mask && (
            <>
              <dt>By</dt>
              <dd>
                {sender ?? SENDERS[submission.via]}, for {visit.author.name}
              </dd>
            </>
          )}
          <dt>SHA-256</dt>
          <dd>
            <code>{hash}</code>
          </dd>
        </dl>
        {report ? (
          <Part name="report" data={{ kind: kindNameOf(slug), slug, source, report }}>
            <p>
              {report.score} of {report.maxScore}.
            </p>
          </Part>
        ) : (
          <p class="jw-callout" data-tone="z" data-refresh>
            This is safely stored, and is waiting to be graded.
          </p>
        )}
        {await regradeSection(visit, author)}
        {isStaff && <QuestionsToAsk submission={submission} mask={mask} />}
        <h2>Source</h2>
        {isStaff ? (
          await desk(visit, [{ ...answer, diagnoses: [] }])
        ) : (
          <CommentedSource answer={assignment.released ? answer : { ...answer, comments: [] }} />
        )}
        {isCut && <p class="jw-remark">Only the first {MOST_LINES.toLocaleString('en')} lines are shown.</p>}
        <div class="jw-row">
          {!mask && <LinkButton href={`${submissionUrl(course, id)}/source`}>Download it</LinkButton>}
          {isStaff && <NamesSwitch visit={visit} />}
        </div>
      </>,
    );
  }),

  get(`${SUBMISSION}/source`, aboutSubmission('member'), ({ c, submission: { slug, number, source } }) => {
    const { extensions, download } = kindOf(slug);
    const { extension = extensions[0], bytes = source } = download?.(source) ?? {};
    return attachment(c, `${slug} ${number}`, extension, bytes);
  }),

  post(`${SUBMISSION}/request`, aboutSubmission('student'), async ({ c, db, course, assignment, submission }) => {
    await askForRegrade(db, assignment, submission.id, (await readForm(c)).text('question', 'Your request', 2000));
    return goTo(c, submissionUrl(course, submission.id), 'Your request has been sent.');
  }),

  post(`${SUBMISSION}/answer`, aboutSubmission('staff'), async ({ c, db, me, course, submission }) => {
    await answerRequest(db, me, submission, (await readForm(c)).text('answer', 'An answer', 2000));
    return goTo(c, submissionUrl(course, submission.id), 'Your answer has been saved.');
  }),
];
