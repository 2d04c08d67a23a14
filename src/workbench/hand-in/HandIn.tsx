import { useMemo, useState } from 'preact/hooks';
import { Button, Select } from '../../figures/index.ts';
import { classServer, hashOf, SendError } from '../../handing-in/client.ts';
import type { OpenAssignment } from '../../handing-in/protocol.ts';
import { type Candidate, hasClosed, questionBefore } from '../../handing-in/question.ts';
import { listOf } from '../../text/list.ts';
import { ABSENCES, type Sent, statusOf } from './status.ts';
import type { Absence, Destination, HandInTarget } from './target.ts';

interface Props extends Candidate {
  text: string;
  /** What to send, if `text` lags behind the typing. */
  latest?(): string;
}

/** Submit, and a plain word on whether what is in the editor has been handed in. */
export function HandIn({ handInTarget, ...props }: Props & { handInTarget: HandInTarget }) {
  if (typeof handInTarget !== 'string') return <Bar to={handInTarget} {...props} />;
  return (
    <section class="jw-hand-in" aria-label="Handing in" data-tone={handInTarget === 'loading' ? 'muted' : 'bad'}>
      <AbsenceNotice absence={handInTarget} />
    </section>
  );
}

export function AbsenceNotice({ absence }: { absence: Absence }) {
  return (
    <p role="status">
      <span class="jw-toned">{ABSENCES[absence]}</span> {absence === 'signed out' && <a href="/classroom/">Sign in</a>}
      {absence === 'not theirs' && <a href="/classroom/">Your courses</a>}
    </p>
  );
}

function teamText({ teammates }: OpenAssignment): string {
  if (!teammates) return '';
  return teammates.length > 0 ? `, with ${listOf(teammates)}` : ', with no teammate';
}

function Bar({ to, text, latest, ...candidate }: Props & { to: Destination }) {
  const { slug, student, assignments, assignment, exercise, newcomer, choose, refresh } = to;
  const [sends, setSends] = useState<Record<string, Sent>>({});
  const sent = sends[assignment.id] ?? {};
  const setSent = (change: (now: Sent) => Sent) =>
    setSends((all) => ({ ...all, [assignment.id]: change(all[assignment.id] ?? {}) }));
  const [sending, setSending] = useState(false);
  const hash = useMemo(() => hashOf(text), [text]);
  const status = statusOf(exercise, sent, hash);

  async function submit() {
    const work = latest?.() ?? text;
    const server = classServer();
    // This page may not know that other work has since come from elsewhere, which this would replace. A first send never waits to ask.
    const list = status.isHandedIn && work === text ? await server.assignmentList().catch(() => undefined) : undefined;
    const terms = list?.assignments.find(({ id }) => id === assignment.id);
    const known = terms?.exercises.find((one) => one.slug === slug);
    const isHandedIn = known ? known.lastHash === hash : status.isHandedIn && work === text;
    const question = !isHandedIn && !newcomer && questionBefore(terms ?? assignment, known ?? exercise, candidate);
    if (question && !confirm(question)) return refresh();
    setSending(true);
    try {
      const receipt = await server.submit(assignment, slug, work);
      setSent(() => ({ receipt }));
      server.reportOn(receipt).then((report) => {
        setSent((now) => (now.receipt === receipt ? { ...now, report } : now));
        refresh();
      });
    } catch (error) {
      if (!(error instanceof SendError)) throw error;
      setSent((now) => ({ ...now, failure: { error, hash: hashOf(work) } }));
    } finally {
      setSending(false);
      refresh();
    }
  }

  const stale = `${newcomer} has signed in since this page was opened, so it cannot hand in for ${student}. Sign in again.`;
  const { tone, words } = newcomer && !sent.failure ? { tone: 'bad', words: stale } : status;
  const attempts = exercise.attemptsLeft === null ? '' : `Attempts left: ${exercise.attemptsLeft}.`;
  return (
    <section class="jw-hand-in" aria-label="Handing in" data-tone={tone}>
      <Button primary disabled={sending} onClick={submit}>
        {sending ? 'Sending…' : 'Submit'}
      </Button>
      <div>
        <p role="status">
          <span class="jw-toned">{words}</span> {status.receiptUrl && <a href={status.receiptUrl}>Receipt</a>}
        </p>
        {assignments.length > 1 && (
          <Select
            label="For"
            value={assignment.id}
            onChange={choose}
            options={assignments.map(({ id, title }) => [id, title] as const)}
          />
        )}
        <p class="jw-remark">
          <a href={assignment.url}>{assignment.title}</a>, as {student}
          {teamText(assignment)}. {assignment.due}.{' '}
          {hasClosed(assignment) ? 'It has closed: new work counts only with an extension.' : attempts}
        </p>
      </div>
    </section>
  );
}
