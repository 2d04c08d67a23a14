/** @jsxImportSource hono/jsx */
import { applyRegrade, discardRegrade, outcomeKey, previewRegrade, startRegrade } from '../../classroom/index.ts';
import { counted } from '../../text/words.ts';
import { inAssignment } from '../access.ts';
import { ASSIGNMENT, assignmentUrl } from '../addresses.ts';
import { confirming } from '../confirming.tsx';
import { readForm } from '../forms.ts';
import { goTo } from '../replies.ts';
import { get, post } from '../routing.ts';
import { Action } from '../views/controls.tsx';
import { MarkChanges } from '../views/marks.tsx';
import { page } from '../views/page.tsx';

export default [
  get(`${ASSIGNMENT}/regrade`, inAssignment('instructor'), async (visit) => {
    const { c, db, course, assignment } = visit;
    const { waiting, done, differing, changes } = await previewRegrade(db, course, assignment);
    const step = (name: string, title: string, primary = false) => (
      <Action to={c.req.path} fields={{ step: name, accepted: outcomeKey(changes) }} primary={primary}>
        {title}
      </Action>
    );
    return page(
      visit,
      { title: assignment.title },
      <>
        <p>
          After the grader has been mended, grade every stored source again. You see the changes first. Overrides,
          rubric marks and hand-in times are kept.
        </p>
        {waiting + done === 0 && step('start', 'Preview a regrade', true)}
        {waiting > 0 && (
          <p class="jw-callout" data-tone="z" data-refresh>
            {done} of {waiting + done} are graded so far.
          </p>
        )}
        {waiting === 0 && done > 0 && (
          <>
            <p class="jw-callout" data-tone="y">
              Of {counted(done, 'submission')}, {differing} came out differently. That changes{' '}
              {counted(changes.length, 'mark')}.
            </p>
            <MarkChanges changes={changes} />
          </>
        )}
        {waiting + done > 0 && (
          <div class="jw-row">
            {waiting === 0 && step('apply', 'Apply it', true)}
            {step('discard', 'Discard it')}
          </div>
        )}
      </>,
    );
  }),

  post(`${ASSIGNMENT}/regrade`, inAssignment('instructor'), async (visit) => {
    const { c, store, db, me, assignment } = visit;
    const form = await readForm(c);
    const step = form.choice('step', 'A step', ['start', 'apply', 'discard']);
    if (step !== 'apply') {
      await (step === 'start' ? startRegrade(store, assignment) : discardRegrade(db, assignment));
      return goTo(c, c.req.path);
    }
    const how = { button: 'Apply it', next: assignmentUrl(assignment), notice: 'The regrade has been applied.' };
    return confirming(visit, form, how, (trx) => applyRegrade(trx, me, assignment));
  }),
];
